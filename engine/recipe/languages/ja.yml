# Japanese. en.yml says what each list is for. Numerals such as 十五 need no list.

headings:
  ingredients: 材料, 食材
  amounts: 分量
  steps: 作り方, つくり方, 作りかた, (調理)?手順, 調理方法, 下準備, 下ごしらえ
  other: コツ, ポイント, メモ, 備考, 道具, 栄養(成分)?, 保存方法
  step: 手順, ステップ
  sides: 付け合わせ
  kitchen: 炒め, 混ぜ, 茹で, 焼く, フライパン, 鍋, 塩, 砂糖
  credits: 出典, 参考

keys:
  title: タイトル, 料理名
  description: 説明
  date: 日付
  draft: 下書き
  image: 画像, 写真
  tags: タグ
  category: カテゴリー?
  author: 著者
  servings: 人分, 何人分
  prepTime: 準備時間, 下準備時間
  cookTime: 調理時間, 加熱時間
  totalTime: 合計時間, 所要時間
  difficulty: 難易度
  rating: 評価
  source: 出典
  steps: 作り方, 手順
  notes: メモ, 備考
  tips: コツ, ポイント
  equipment: 道具
  nutrition: 栄養(成分)?
  calories: カロリー

types:
  recipe: レシピ
  dish: 主菜, 副菜

facts:
  total: 時間
  none: なし

columns:
  amount: 分量
  unit: 単位
  name: 材料名?

nutrients:
  proteinContent: たんぱく質, タンパク質
  fatContent: 脂質
  carbohydrateContent: 炭水化物
  sugarContent: 糖質
  fiberContent: 食物繊維
  sodiumContent: ナトリウム
  cholesterolContent: コレステロール

numbers:
  1/2: 半分?
  1: ひとつ
  2: ふたつ

units:
  1 g: グラム, ｇ
  1000 g: キロ(グラム)?, ｋｇ, ㎏
  1 ml: ミリリットル, ｍｌ, ｃｃ, ㎖, ㏄
  1000 ml: リットル, ℓ
  volume: カップ, 合, 杯
  count: 個, つ, 台, コ, 本, 枚, 片, かけ, 丁, 束, 株, 玉, 房, 尾, 匹, 切れ, 粒, 滴, つまみ, 節, 人[分前]
  pack: 缶, パック, 袋, 箱, 瓶
  length: センチ, ミリ, ㎝, ｃｍ
  fixed: 等分, 割, 号, 倍, 番
  leading: 大さじ, 小さじ, 大匙, 小匙, おおさじ, こさじ, カップ

cues:
  notNumber: 八丁味噌, 八丁みそ, 三つ葉, 半熟, 半月
  and: と
  andAHalf: 半
  dozen: ダース
  or: または, 又は, もしくは
  to: から
  about: 約, およそ
  introduces: 各, 大, 中, 小
  eachBefore: につき, あたり, 当たり
  perAny: につき, あたり, 当たり
  people: 人[分前]?
  total: 合計, 計, 合わせて, 正味

times:
  second: 秒間?
  minute: 分間?
  hour: 時間
  day: 日間?
  week: 週間
  afterFigure: 分
  # "A third", "eight tenths full", "soft peaks"
  notTime: 分の[123１２３], 分目, 分立て, 分割, 分づき

foods:
  fillers: 約, 適量, 適宜, 少々, 少量, 各, お好みで, ひとつまみ, 程度, くらい

steps:
  partitives: の, 残り
  labels: 手順
  labelsAfter: の, に
  perPiece: ずつ, につき, あたり, 当たり, 各
  shaping: 丸め, 包む, 包み
  repeats: 繰り返, くり返
  divides: 等分
  servings: 人分, 人前, 個分
