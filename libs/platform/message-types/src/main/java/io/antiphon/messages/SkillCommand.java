package io.antiphon.messages;

/** A command that changes a skill. Commands for the same skill id run in order, whichever partner sends them. */
public interface SkillCommand<A> extends Command<A> {

    SkillRef skill();

    @Override
    default String key() {
        return skill().skillId();
    }

    @Override
    default DataSubject subject() {
        return skill().subject();
    }
}
