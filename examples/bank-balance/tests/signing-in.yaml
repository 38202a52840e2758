name: A stranger is asked to sign in
steps:
  - say: what is my balance
    expect: Please link your account first...
