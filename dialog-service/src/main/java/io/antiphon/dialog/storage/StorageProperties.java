package io.antiphon.dialog.storage;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The limits for what a skill stores through the DynamoDB and S3 protocols.
 *
 * @param maxItem the size of one DynamoDB item
 * @param maxObject the size of one S3 object
 * @param maxTotal the size of all the items and objects of one skill
 * @param maxTables the number of tables of one skill
 */
@ConfigurationProperties("antiphon.storage")
record StorageProperties(
        @DefaultValue("400KB") DataSize maxItem,
        @DefaultValue("10MB") DataSize maxObject,
        @DefaultValue("1GB") DataSize maxTotal,
        @DefaultValue("100") int maxTables) {}
