welcome: ようこそ。何をしますか？
help: したいことを言うか、ストップと言ってください。
goodbye: さようなら。
prompt: 次は何をしますか？
nothingToRepeat: まだ何も言っていません。
notUnderstood:
  levels:
    - すみません、わかりませんでした。
    - まだわかりません。ヘルプと言ってみてください。
    - message: お役に立てず申し訳ありません。さようなら。
      listen: false
noInput:
  levels:
    - 何も聞こえませんでした。
    - message: ここで終了します。さようなら。
      listen: false
signIn:
  message: 先にアカウントをリンクしてから、お知らせください。
  listen: true
askName: お名前を教えていただけますか？
askLocation: どちらにいらっしゃいますか？
denied: それがないと実行できません。
areYouSure: よろしいですか？
notConfirmed: わかりました。実行しません。
