# yaml-language-server: $schema=../../docs/skill.schema.json
on:
  launch: Do you need a timer or a reminder?
  TimerIntent:
    timer: {duration: "{{slots.duration}}", label: "{{slots.dish}}"}
    say: "{{timer.duration, duration}}, starting now."
  LeftIntent:
    - {when: timers, say: "{{timers[0].remaining, duration}} to go."}
    - No timer is running.
  RemindIntent:
    remind: {text: "Time to {{slots.chore}}.", date: "{{slots.date}}", at: "{{slots.time}}"}
    say: I will remind you.
  HabitIntent:
    remind: {text: "Time to {{slots.chore}}.", every: day, at: "{{slots.time}}"}
    say: I will remind you every day.
  WeeklyIntent:
    remind: {text: "Time to {{slots.chore}}.", every: ["{{slots.day}}"], at: "{{slots.time}}"}
    say: "I will remind you every {{slots.day}}."
  ClearIntent: {cancelTimer: all, cancelReminder: all, say: All cleared.}

errors:
  - {when: error.code == 'TRIGGER_SCHEDULED_TIME_IN_PAST', say: That time has passed.}
  - {when: error.type == 'alert', say: "I could not set that. A timer needs a length and a name of its own, and a reminder a time of day."}
