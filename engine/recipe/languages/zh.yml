# Chinese. en.yml says what each list is for. Numerals such as 十五 need no list.

headings:
  ingredients: (必[备備]|所需|主要)?(原材料|原料|材料|食材|用料|配料)([和与及]工具|清[单單])?
  amounts: 计算, 計算, 用量, 配比
  steps: (操作|[制製]作|烹[饪飪调調])?(步[骤驟]|方法|流程|[过過]程), 操作, [做作]法
  other: 附加[内內]容, 小?[贴貼]士, 小?提示, 注意(事[项項])?, [备備][注註], 工具, [厨廚]具, 器具, 成品
  step: 步[骤驟], 第
  sides: 配菜
  kitchen: 炒, 煮, 蒸, 搅拌, 锅, 碗, 盐, 糖
  credits: 来源, 來源, [参參]考([资資]料)?, 作者

keys:
  title: 标题, 菜名
  description: 描述, 简介
  date: 日期
  draft: 草稿
  image: 图片, 封面
  tags: 标签
  category: 分类
  cuisine: 菜系
  author: 作者
  servings: 份量, 分量, 份数, 人数
  prepTime: 准备时间
  cookTime: 烹饪时间, 烹调时间
  restTime: 腌制时间, 等待时间
  totalTime: 总时间, 用时, 耗时, 时间
  difficulty: 难度
  rating: 评分
  source: 来源
  ingredients: 食材, 原料, 材料, 用料, 配料
  steps: 步骤, 做法, 操作
  notes: 备注
  tips: 小贴士
  equipment: 工具
  nutrition: 营养
  calories: 卡路里, 热量, 预估卡路里

types:
  recipe: 食谱, 菜谱

facts:
  total: 时间
  none: 无

columns:
  amount: 数量, 用量
  unit: 单位
  name: 名称

nutrients:
  proteinContent: 蛋白质
  fatContent: 脂肪
  carbohydrateContent: 碳水化合物
  sugarContent: 糖
  fiberContent: 膳食纤维
  sodiumContent: 钠
  cholesterolContent: 胆固醇

numbers:
  1/2: 半

units:
  0.001 g: 毫克
  1 g: 克
  50 g: 两
  500 g: 斤
  1000 g: 千克, 公斤
  1 ml: 毫升
  1000 ml: 升
  volume: 杯, 碗, [大小汤茶]?[勺匙]
  count: ([大小])?[个個只根片瓣颗粒块条把张枚段滴朵棵头撮支节]
  pack: ([大小])?[包袋盒罐瓶听]
  length: 厘米, 公分, 毫米, 寸
  fixed: 倍, 号, 成, 年

cues:
  notNumber: 半成品
  andAHalf: 半
  or: 或者?
  to: 到, 至
  about: 大?约
  kind: 第
  cutInto: (切|分|撕|剁)[成为]?
  eachBefore: 每
  per: 每
  people: 人份?
  head: 份
  total: 共计?
  formula: 份数, 人数, [*×] ?份

temperatures:
  celsiusDegrees: 摄氏度, 度
  fahrenheit: 华氏度
  angle: 转, 角, 酒

times:
  second: 秒[钟鐘]?
  minute: 分[钟鐘]
  hour: 个?小时, 個?小時, 个?钟头
  day: 天
  week: 周, 个?星期
  # "Medium rare", "nearly full"
  notTime: 分[熟满滿饱之]

foods:
  fillers: 大约, 约, 共, 适量, 少许, 少量, 若干, 一些, 可选, 左右, 各, 的, 量
  ends: 的用量, 用量, 的量, 的数量, 用于, 份数, 每人, 每份
  uses: 用于

steps:
  partitives: 的, 左右, 剩余, 剩下, 清, 冷, 温, 热
  shares: 剩余的, 剩下的
  prepositions: 到, 入, 于, 在, 至
  mixtures: 杯, 碗, 瓶, 锅, 面糊, 面团
  vessels: 杯, 碗, 瓶, 锅, 壶, 容器, 以上
  labels: 步骤, 第, 图
  perPiece: 每, 比例, 份数, 一份, 人份, 各, 分别
  shaping: 剂子, 搓, 包入, 一张
  repeats: 重复, 分批, 分次
  divides: 分成, 等分
  servings: 人份, 人, 个人
