schema:
  type: object
  required: [availability, content]
  properties:
    availability:
      type: object
      required: [startTime, method]
      properties:
        startTime: {type: string, format: date-time}
        provider: {$ref: "#/$defs/named"}
        method: {enum: [STREAM, AIR, RELEASE, PREMIERE, DROP]}
    content:
      type: object
      required: [name, contentType]
      properties:
        name: {type: string, minLength: 1}
        contentType: {enum: [BOOK, EPISODE, ALBUM, SINGLE, MOVIE, GAME]}
  $defs:
    named: {type: object, required: [name], properties: {name: {type: string, minLength: 1}}}

wording:
  en: "The {{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' on ' + availability.provider.name : ''}} on {{availability.startTime, datetime}}."
  de: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' bei ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  es: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' en ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  fr: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' sur ' + availability.provider.name : ''}} : {{availability.startTime, datetime}}."
  it: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' su ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  pt: "{{worded.content.contentType}} {{content.name}} {{worded.availability.method}}{{availability.provider.name ? ' em ' + availability.provider.name : ''}}: {{availability.startTime, datetime}}."
  ja: "{{worded.content.contentType}}「{{content.name}}」は{{availability.startTime, datetime}}に{{availability.provider.name ? '' + availability.provider.name + 'で' : ''}}{{worded.availability.method}}されます。"

words:
  en:
    STREAM: streams
    AIR: airs
    RELEASE: comes out
    PREMIERE: premieres
    DROP: drops
    BOOK: book
    EPISODE: episode
    ALBUM: album
    SINGLE: single
    MOVIE: movie
    GAME: game
  de:
    STREAM: startet im Stream
    AIR: läuft
    RELEASE: erscheint
    PREMIERE: hat Premiere
    DROP: erscheint
    BOOK: Das Buch
    EPISODE: Die Folge
    ALBUM: Das Album
    SINGLE: Die Single
    MOVIE: Der Film
    GAME: Das Spiel
  es:
    STREAM: se podrá ver en línea
    AIR: se emite
    RELEASE: sale
    PREMIERE: se estrena
    DROP: se lanza
    BOOK: El libro
    EPISODE: El episodio
    ALBUM: El álbum
    SINGLE: El sencillo
    MOVIE: La película
    GAME: El juego
  fr:
    STREAM: sera en streaming
    AIR: passe
    RELEASE: sort
    PREMIERE: fait sa première
    DROP: arrive
    BOOK: Le livre
    EPISODE: L’épisode
    ALBUM: L’album
    SINGLE: Le single
    MOVIE: Le film
    GAME: Le jeu
  it:
    STREAM: sarà in streaming
    AIR: va in onda
    RELEASE: esce
    PREMIERE: debutta
    DROP: arriva
    BOOK: Il libro
    EPISODE: L’episodio
    ALBUM: L’album
    SINGLE: Il singolo
    MOVIE: Il film
    GAME: Il gioco
  pt:
    STREAM: estará em streaming
    AIR: vai ao ar
    RELEASE: sai
    PREMIERE: estreia
    DROP: chega
    BOOK: O livro
    EPISODE: O episódio
    ALBUM: O álbum
    SINGLE: O single
    MOVIE: O filme
    GAME: O jogo
  ja:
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
