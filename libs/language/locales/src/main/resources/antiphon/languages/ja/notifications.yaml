# The sentence for each proactive event. "wording" is a template over the payload, and "words" translates the
# constants that the template reads through "worded". "generic" is for an event that has no schema.

AMAZON.MediaContent.Available:
  wording: "{{worded.content.contentType}}「{{content.name}}」は{{availability.startTime, datetime}}に{{availability.provider.name ? '' + availability.provider.name + 'で' : ''}}{{worded.availability.method}}されます。"
  words:
    STREAM: 配信
    AIR: 放送
    RELEASE: 発売
    PREMIERE: 初公開
    DROP: リリース
    BOOK: 本
    EPISODE: エピソード
    ALBUM: アルバム
    SINGLE: シングル
    MOVIE: 映画
    GAME: ゲーム

AMAZON.MessageAlert.Activated:
  wording: "{{messageGroup.creator.name}}さんからの{{state.status == 'UNREAD' ? '未読' : 'フラグ付き'}}メッセージが{{messageGroup.count}}件あります。{{messageGroup.urgency ? '至急ご確認ください。' : ''}}{{state.freshness == 'OVERDUE' ? '返信期限を過ぎています。' : ''}}"

AMAZON.Occasion.Updated:
  wording: "{{occasion.provider.name}}{{occasion.broker.name ? '（' + occasion.broker.name + '経由）' : ''}}での{{occasion.subject}}の{{worded.occasion.occasionType}}（{{occasion.bookingTime, datetime}}）が{{worded.state.confirmationStatus}}されました。"
  words:
    RESERVATION: 予約
    RESERVATION_REQUEST: 予約リクエスト
    APPOINTMENT: 予定
    APPOINTMENT_REQUEST: 予定のリクエスト
    CONFIRMED: 確定
    CANCELED: キャンセル
    RESCHEDULED: 日時変更
    REQUESTED: 申請
    CREATED: 作成
    UPDATED: 更新

AMAZON.OrderStatus.Updated:
  wording: "{{order.seller.name}}でのご注文{{worded.state.status}}。{{state.deliveryDetails.expectedArrival ? 'お届け予定は' : ''}}{{state.deliveryDetails.expectedArrival, date}}{{state.deliveryDetails.expectedArrival ? 'です。' : ''}}"
  words:
    PREORDER_RECEIVED: を予約として承りました
    ORDER_RECEIVED: を承りました
    ORDER_PREPARING: を準備しています
    ORDER_SHIPPED: を発送しました
    ORDER_OUT_FOR_DELIVERY: は配達中です
    ORDER_DELIVERED: をお届けしました

AMAZON.SocialGameInvite.Available:
  wording: "{{worded.invite.relationshipToInvitee}}の{{invite.inviter.name}}さんから「{{game.name}}」の{{worded.game.offer}}の{{worded.invite.inviteType}}が届いています。"
  words:
    FRIEND: 友達
    CONTACT: 連絡先
    CHALLENGE: 挑戦状
    INVITE: 招待
    MATCH: 対戦
    REMATCH: 再戦
    GAME: ゲーム

AMAZON.SportsEvent.Updated:
  wording: "{{sportsEvent.eventLeague.name}}：{{update.teamName ? '' + update.teamName + 'が得点しました。' : ''}}スコアは{{sportsEvent.homeTeamStatistic.team.name}} {{sportsEvent.homeTeamStatistic.score}}、{{sportsEvent.awayTeamStatistic.team.name}} {{sportsEvent.awayTeamStatistic.score}}です。"

AMAZON.TrashCollectionAlert.Activated:
  wording: "{{worded.alert.collectionDayOfWeek}}は{{worded.alert.garbageTypes}}の収集日です。"
  words:
    MONDAY: 月曜日
    TUESDAY: 火曜日
    WEDNESDAY: 水曜日
    THURSDAY: 木曜日
    FRIDAY: 金曜日
    SATURDAY: 土曜日
    SUNDAY: 日曜日
    BOTTLES: びん
    BULKY: 粗大ごみ
    BURNABLE: 燃えるごみ
    CANS: 缶
    CLOTHING: 古着
    COMPOSTABLE: 堆肥用ごみ
    CRUSHABLE: 破砕ごみ
    GARDEN_WASTE: 草木
    GLASS: ガラス
    HAZARDOUS: 有害ごみ
    HOME_APPLIANCES: 家電
    KITCHEN_WASTE: 生ごみ
    LANDFILL: 埋立ごみ
    PET_BOTTLES: ペットボトル
    RECYCLABLE_PLASTICS: 資源プラスチック
    WASTE_PAPER: 古紙

AMAZON.WeatherAlert.Activated:
  wording: "{{weatherAlert.source ? '' + weatherAlert.source + 'によると、' : ''}}お住まいの地域に{{worded.weatherAlert.alertType}}の警報が出ています。"
  words:
    TORNADO: 竜巻
    HURRICANE: ハリケーン
    SNOW_STORM: 暴風雪
    THUNDER_STORM: 雷雨

generic:
  wording: "{{skillName}}からお知らせがあります。"
