# yaml-language-server: $schema=../../docs/skill.schema.json
variables:
  # The timer that the user has named, or else all timers.
  chosen: "{{slots.dish ? where(timers, 'label', slots.dish) : timers}}"

on:
  launch: Do you need a timer or a reminder?
  AMAZON.HelpIntent: You can say "time the pasta for ten minutes", or "remind me to thaw the fish at 5 pm".

  TimerIntent:
    - {when: not slots.duration, say: "For how long?", elicit: duration}
    - timer: {duration: "{{slots.duration}}", label: "{{slots.dish}}"}
      say: "{{timer.duration, duration}}, starting now."
  LeftIntent:
    - {when: size(chosen) == 1, say: "{{chosen[0].remaining, duration}} to go."}
    - {when: chosen, say: "{{chosen, each(left)}}."}
    - noTimer
  PauseIntent, ResumeIntent, CancelTimerIntent:
    - {when: not chosen, say: noTimer}
    - {when: size(chosen) > 1, say: "Which timer?", elicit: dish}
  PauseIntent: {pauseTimer: "{{chosen[0].id}}", say: Paused.}
  ResumeIntent: {resumeTimer: "{{chosen[0].id}}", say: Resumed.}
  CancelTimerIntent:
    confirmIfInexact: "Cancel the {{chosen[0].label ?? 'running'}} timer?"
    cancelTimer: "{{chosen[0].id}}"
    say: Cancelled.

  RemindIntent:
    - {when: not slots.chore, say: "What shall I remind you to do?", elicit: chore}
    - {when: not slots.time and not slots.delay, say: "At what time?", elicit: time}
    - remind: {text: "Time to {{slots.chore}}.", date: "{{slots.date}}", at: "{{slots.time}}", in: "{{slots.delay}}"}
      say: I will remind you.
  HabitIntent:
    - {when: not slots.chore, say: "What shall I remind you to do?", elicit: chore}
    - {when: not slots.time, say: "At what time?", elicit: time}
    - remind: {text: "Time to {{slots.chore}}.", every: day, at: "{{slots.time}}"}
      say: I will remind you every day.
  WeeklyIntent:
    - {when: not slots.chore, say: "What shall I remind you to do?", elicit: chore}
    - {when: not slots.day, say: "On which day of the week?", elicit: day}
    - {when: not slots.time, say: "At what time?", elicit: time}
    - remind: {text: "Time to {{slots.chore}}.", every: ["{{slots.day}}"], at: "{{slots.time}}"}
      say: "I will remind you every {{slots.day}}."
  RemindersIntent:
    - {when: reminders, say: "Your reminders say {{reminders, each(quoted)}}"}
    - You have no reminders.

  ClearTimersIntent: {confirmIfInexact: "Cancel all timers?", cancelTimer: all, say: All timers are cancelled.}
  ClearRemindersIntent: {confirmIfInexact: "Cancel all reminders?", cancelReminder: all, say: All reminders are cancelled.}
  ClearIntent:
    confirmIfInexact: Cancel all timers and reminders?
    cancelTimer: all
    cancelReminder: all
    say: All cleared.

replies:
  left: "{{item.remaining, duration}} for the {{item.label ?? 'timer without a name'}}"
  quoted: '"{{item.text}}"'
  noTimer: "{{slots.dish ? 'There is no ' + slots.dish + ' timer.' : 'No timer is running.'}}"

errors:
  - {when: error.code == 'TRIGGER_SCHEDULED_TIME_IN_PAST', say: That time has passed.}
  - {when: "error.code in ['TIMER_ALREADY_PAUSED', 'TIMER_IS_NOT_PAUSED']", say: That would change nothing.}
  - {when: error.type == 'alert', say: "I could not set that. A timer needs a length and a name of its own, and a reminder a time of day."}
