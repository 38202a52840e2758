/** DynamoDB's attribute values. They stay in their JSON form, such as {@code {"N": "1"}}, because they are a skill's own data. */
@NullMarked
package io.antiphon.storage.value;

import org.jspecify.annotations.NullMarked;
