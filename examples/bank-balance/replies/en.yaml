welcome: Welcome to your bank. Which balance would you like?
help: You can ask for your checking or savings balance, or for all of them.
prompt: Anything else?

account: "{{item.balance, currency(USD)}} in {{item.kind}} ending in {{item.lastFour, digits}}"
balances_zero: You have no such account.
balances:
  message: You have {{accounts, each(account)}}.
  table:
    headers: [Account, Balance]
    rows:
      - for: account in accounts
        each: ["{{account.kind}} {{account.lastFour}}", "{{account.balance, currency(USD)}}"]

noPayments: I can only tell you your balances, and cannot move money.
slow: The bank is slow just now. Would you ask me again?
unavailable: I cannot reach the bank. Please try later.
