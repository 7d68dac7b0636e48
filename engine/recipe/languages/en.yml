# The words by which recipes in English are read. docs/adding-a-language.md explains the notation.
# This file has every list, with what it is for. Other languages leave out what they do not need.

language:
  # Where the noun stands in what is counted: last ("2 red onions"), first ("2 oignons rouges"),
  # or capital (the first word with a capital, which may be a compound: "2 rote Zwiebeln").
  noun: last
  # "yes" if a food may be named by the end of a longer word, as "Olivenöl" is by "Öl".
  compounds:
  # Words below that mean something else in another language. In amounts, they have this meaning
  # on a site in this language, and only there.
  falseFriends:

headings:
  ingredients: ingredients?( list)?, (what )?you('ll| will)? need, things you('ll| will)? need, shopping list
  # A second list of the same ingredients, with quantities.
  amounts: amounts, quantities, measurements
  steps:
    (cooking |baking )?(instructions?|directions?|method|steps), preparation, procedure, process,
    how to (make|cook|prepare|do)( it| this| them)?, to (make|prepare), what to do, step by step
  # These announce steps only when they are the whole heading.
  stepsAlone: prep, cooking, baking, assembly, finishing, to assemble
  # Known to be neither ingredients nor steps.
  other:
    ((recipe|cook's|chef's) )?(notes?|tips?), hints?, variations?, substitutions?, equipment, tools,
    utensils, (special|kitchen) (equipment|tools), cookware, hardware,
    nutrition(al)?( facts| information)?, storage, serving suggestions?, see also, links, history,
    background, description, introduction, about, contributions?, contributors?,
    (table of )?contents, related( recipes)?, faq, video, photos
  # As in "Step 1".
  step: step
  # After the steps, a list under one of these is no step.
  sides: sides?, side dish(es)?, serve(d| it)? with, goes (well )?with, accompaniments?
  # Words of the kitchen. Two of them in a text without known headings show that it is a recipe.
  kitchen:
    bake, boil, simmer, fry, stir, whisk, knead, chop, mince, drain, mix, blend, pour, serve, oven,
    pan, bowl, salt, sugar, butter, toss, shake, strain, layer, spread, sprinkle, combine
  # Words of a guide. One of them in a text without amounts or known headings shows that it is none.
  guide:
    (web ?)?(page|site)s?, blog, files?, folders?, links?, repo(sitory)?, patch, pull request, e-?mail,
    markdown, templates?, recipes, categories, click
  # Before a colon, these end the recipe itself.
  credits: sources?, comments?, credits?, references?, from, adapted from, author, via, recipe by

# Other names of the front matter's keys, the likeliest first. Spaces and accents do not count.
keys:
  title: name, recipe name, recipe title, headline
  description: summary, introduction
  date:
    pub date, publish date, published date, published at, published on, publication date, created,
    created at, date created, date added, date published
  draft: is draft
  image: cover, cover image, recipe image, featured image, feature image, hero image, images, photo,
    picture, img, thumbnail, banner
  imageCredit: image credits, photo credits?, picture credit, image source, photographer
  tags: tag, keywords
  category: courses?, meal, meal type, dish type, recipe category
  cuisine: cuisines, recipe cuisine
  author: authors, author name, by, source author
  aliases: alias, redirect from
  servings: serves, serving, portions, portion, feeds, people, persons, number of servings
  yield: yields, makes, recipe yield
  prepTime:
    prep, preparation time, prep minutes, prep mins, prep time minutes, active time, hands on time,
    time prep
  cookTime: cook, cooking time, cook minutes, cook mins, cook time minutes, bake time, baking time,
    perform time, time cook
  restTime:
    resting time, wait(ing)? time, chill(ing)? time, ris(e|ing) time, proof time, inactive time,
    passive time, additional time, cooling time, marinating time
  totalTime: total, total minutes, total time minutes, time, ready in, duration, time required
  difficulty:
  rating: my rating, stars
  source: source name, adapted from, credits?, is based on
  sourceUrl: source link, original url
  ingredients: ingredient, ingredient list, ingredient groups, recipe ingredients?
  steps: directions, instructions, method, procedure, preparation, recipe instructions
  components: subrecipes
  notes: note, recipe notes
  tips: tip
  equipment: tools, utensils, cookware, tool
  nutrition: nutrition facts, nutrients, nutrition info
  calories: kcal, energy

# Values of "type" in the front matter.
types:
  recipe: recipes?
  # These are categories, and get a warning as a type.
  dish: main( course| dish)?s?, side( dish)?s?, starters?, appetizers?, entrees?, desserts?,
    breakfasts?, lunch, dinners?, snacks?, soups?, salads?

# Facts in a recipe's text. Any name under "keys" is a label too, as in "Prep time: 10 min".
facts:
  # Labels that can also open a step, so they count only before a time.
  prep: prep, preparation
  cook: cook(ing)?, bak(e|ing)
  rest: rest(ing)?, chill, rise, wait
  total: total, time
  # "Serves 4", "Enough for 4 people"
  serves: ((this )?recipe |this )?(serves|feeds|makes|yields?)
  enough: enough
  # "Für 12 Stück"
  pieces:
  # A value that says there is none.
  none: n/?a, none, no

# The parts of an ingredient: the columns of a table, or its keys in the front matter.
columns:
  amount: amount, quantity, qty
  unit: units?, measure
  name: name, item, ingredient, food, title

nutrients:
  servingSize: serving
  proteinContent: proteins?
  fatContent: fats?, total fat
  saturatedFatContent: saturated fat, saturates, sat fat
  unsaturatedFatContent: unsaturated fat
  transFatContent: trans fat
  carbohydrateContent: carbs, carbohydrates?
  sugarContent: sugars?
  fiberContent: fiber, fibre
  sodiumContent: sodium
  cholesterolContent: cholesterol

# By value. Hundreds, tens and ones are joined for you, as in "twenty-five" and "treinta y cinco".
numbers:
  1/4: ((a|one)[ -])?quarter( of)?( an?)?
  1/3: (a|one)[ -]third( of)?( an?)?
  1/2: ((a|one)[ -])?half( of)?( an?)?
  2/3: two[ -]thirds?( of)?( an?)?
  3/4: three[ -]quarters?( of)?( an?)?
  1: one
  2: two
  3: three
  4: four
  5: five
  6: six
  7: seven
  8: eight
  9: nine
  10: ten
  11: eleven
  12: twelve
  13: thirteen
  14: fourteen
  15: fifteen
  16: sixteen
  17: seventeen
  18: eighteen
  19: nineteen
  20: twenty
  30: thirty
  40: forty
  50: fifty
  60: sixty
  70: seventy
  80: eighty
  90: ninety
  100: hundred

# By metric size ("500 g", "10 ml"), or by one of the other names here. A space in a spelling also
# stands for a full stop or a hyphen.
units:
  0.001 g: mg
  1 g: g, gr, gms?, gram(me?)?s?
  1000 g: kgs?, kilos?, kilogram(me)?s?
  1 ml: mls?, mill?ilit(er|re)s?
  10 ml: cl
  100 ml: dl
  1000 ml: l, ltr?, lit(er|re)s?
  # US measures, which are converted. Another country's spoons and cups go under "volume".
  ounce: ounces?, ozs?
  pound: pounds?, lbs?
  teaspoon: teaspoons?(fuls?)?, tsps?, t
  tablespoon: tablespoons?(fuls?)?, tbsps?, tbl?s?, tblsp
  fluidOunce: fl(uid)? ?(oz|ounces?)
  cup: cups?, c
  pint: pints?, pts?
  quart: quarts?, qts?
  gallon: gallons?, gal
  # Measures that scale, and are not converted.
  volume: dessert ?spoons?
  count: dozen
  # What has a size that never scales.
  pack: (can|tin|jar|bottle|pack|package|packet|pkg|pkt|bag|carton|container|tub|tube|pot|sachet)s?,
    (envelope|block|bar|punnet)s?, box(es)?, pouch(es)?
  length: cm, mm, (centi|milli)met(er|re)s?, inch(es)?, in
  # A number before one of these is no amount. Nor is one before a unit of time.
  fixed: percent, per cent, f, proof, count, ct, k?cal, months?, years?, spices?, island
  # Volumes that stand before their number, as in "大さじ2".
  leading:
  # Phrases that only start like a unit.
  none: l eggs?, pot (barley|roast|cheese)

# The words around a number that tell what it is.
cues:
  article: an?
  # Phrases that only start like a number.
  notNumber: half[ -](and|&|fat|n), quarter pounders?
  and: and
  # After a number or its unit: "a cup and a half".
  andAHalf: (and|&)[ -](a|one)[ -]half, and half
  # Half, written in one word with a noun: "полстакана".
  halfPrefix:
  # These open a line whose amount is one, with no number to scale.
  impliesOne: (cup|tablespoon|teaspoon|pound|pint|quart|litre|liter|kilo) (of|and)
  dozen: dozen, doz
  or: or
  # In a range: "2 to 3", "between 2 and 3".
  to: to
  between: between
  about: about, around, approx(imately|.)?, roughly, scant, generous, heap(ed|ing), good, up to,
    at least, at most, max(imum|.)?
  # May open a line, before its amount.
  optional: optional(ly)?
  # Between a number and its unit.
  manner: heap(ed|ing), level, scant, rounded, generous, packed, us
  # Before an amount that comes later in a line.
  introduces: of, from, plus, with, use, buy, makes?, yields?, serves, x
  # Before a second amount that is not the first one said again.
  plus: plus, with, in
  # "For 4 people"
  for: for
  # Other words that end the name of what is counted.
  afterNoun: from, to, at, about, such, cut
  partOf: (juice|zest|rind|peel|seeds) (of|from)
  # After these a noun has its form for ½ or for 5, which is the genitive: "sok z 2 cytryn".
  genitive:
  # Before a number that is a name: "type 405".
  kind: type, no.?, number, size, grade, step, note, page, p., mark, serving, ratio, omega
  cutInto: into, (cut|sliced?|divided?|split|torn) in
  # Before and after the size of one piece.
  eachBefore: (each|per|every)( weighing| of)?, (serving|portion) size
  # "One serving is 2 cookies"
  servingIs: (serving|portion) (is|=|equals)
  # Those of the above that can share one amount among foods: "each 1 tsp salt and pepper".
  eachOf: each
  eachAfter: each, apiece
  # Between a count and the size of one: "2 steaks of 200 g".
  sizeOf: of, weighing
  # With one of the people, as in "75 g per person".
  per: per, for each, for every
  # With anything, as in "1 tsp per litre", but for the phrases below.
  perAny: pp, per, for each, for every
  notPer: per (taste|package|packet|preference|your|the|instructions?|directions?)
  people: people, persons?, servings?, portions?
  # These stand for a person only after "per".
  head: head, guests?, diners?, adults?, plates?
  total: total( of| weight)?, in total, in all, combined
  # After a size: "a 2-litre dish".
  vessel: (baking |loaf |cake |pie |pudding |springform )?(pans?|dish(es)?|basins?|mou?lds?),
    (ramekin|skillet|saucepan|casserole|portion)s?
  notVessel: pan (drippings?|juices?|sauce|gravy)
  # A line with one of these already counts the portions.
  formula: × ?servings, * ?servings
  # What is sold by length, so that "2 cm ginger" is an amount.
  byLength: (of )?(fresh )?(root )?(ginger|galangal)
  # "A pinch" does not scale.
  vague: pinch, dash, splash, handful, drop, knob, little, few, couple, bit
  # Ounces of these are fluid ounces.
  liquid:
    milk, buttermilk, cream, half[ -]and[ -]half, water, stock, broth, oil, vinegar, soy sauce,
    cider, soda, tonic, ale, stout, lager, sherry, port, champagne, prosecco, cognac, cointreau,
    campari, triple sec, simple syrup, espresso, lemonade, cola, gin, rum, vodka, whiske?y,
    bourbon, brandy, tequila, liqueur, vermouth, beer, wine, juice
  # Unless one of these comes first.
  notLiquid:
    in, with, and, dry milk, dried, powdered, condensed, sour(ed)? cream, ice cream, clotted,
    whipped, coconut oil, baking soda, of soda

temperatures:
  degrees: deg(rees?|.)?
  # Words for degrees that mean Celsius unless a scale follows.
  celsiusDegrees:
  celsius: celsius, centigrade
  fahrenheit: fahrenheit
  # Parts of words. Near these, degrees are no temperature.
  angle: rotat, angle
  # Parts of words. With these, a temperature is converted to the degree.
  exact: thermom, internal, syrup, caramel, candy, ball stage, crack stage

times:
  second: seconds?, secs?
  minute: minutes?, mins?, mn
  hour: hours?, hrs?, h
  day: days?
  week: weeks?, wks?
  # Those of the above that are other words too, unless they follow a figure.
  afterFigure: second
  # Phrases that only start like a unit of time.
  notTime:
  # "5 more minutes", "another minute"
  more: more, further, extra, additional
  another: another

# Units that count only where a time is expected, as in "prep: 20 m".
shortTimes:
  second: s
  minute: m
  hour: hs
  day: d

# Lengths of time that are not a number and then a unit, by minutes.
durations:
  30: half-hour

# Nouns that follow their number, each with its singular and then its plural. Where a language has
# more forms, give them in the order that Intl.PluralRules has: one, two, few, many, other.
nouns:
  # These count whatever comes after them: "2 cloves garlic".
  portions:
    cups?, tablespoons?, teaspoons?, tablespoonfuls?, teaspoonfuls?, spoons?, spoonfuls?, ounces?,
    pounds?, pints?, quarts?, gallons?, grams?, kilograms?, kilos?, litres?, liters?, millilitres?,
    milliliters?, cans?, tins?, jars?, bottles?, packs?, packages?, packets?, bags?, box(es)?,
    cartons?, containers?, tubs?, tubes?, pots?, sachets?, envelopes?, blocks?, bars?, punnets?,
    pouch(es)?, cloves?, heads?, bunch(es)?, sprigs?, stalks?, sticks?, slices?, pieces?,
    pinch(es)?, dash(es)?, splash(es)?, drops?, handfuls?, knobs?, sheets?, strips?, rashers?,
    cubes?, ears?, ribs?, bulbs?, glass(es)?, scoops?, shots?, wedges?, lea(f|ves), loa(f|ves),
    fillets?, balls?, batch(es)?, recipes?, servings?, portions?, squares?, bowls?
  common:
    eggs?, yolks?, whites?, onions?, shallots?, scallions?, leeks?, carrots?, parsnips?, turnips?,
    beets?, radish(es)?, potato(es)?, tomato(es)?, mango(es)?, peppers?, chilli(es)?, chili(es)?,
    chiles?, jalapeños?, jalapenos?, cucumbers?, courgettes?, aubergines?, eggplants?, mushrooms?,
    cabbages?, cauliflowers?, lettuces?, pumpkins?, artichokes?, avocados?, apples?, pears?,
    peach(es)?, plums?, apricots?, nectarines?, figs?, dates?, bananas?, plantains?, lemons?,
    limes?, oranges?, grapefruits?, pineapples?, melons?, pomegranates?, coconuts?, cherr(y|ies),
    berr(y|ies), strawberr(y|ies), olives?, pickles?, almonds?, walnuts?, beans?, pods?,
    peppercorns?, chickens?, ducks?, turkeys?, breasts?, thighs?, legs?, wings?, drumsticks?,
    steaks?, chops?, cutlets?, roasts?, shanks?, shoulders?, tenderloins?, bones?, sausages?,
    prawns?, scallops?, lobsters?, anchov(y|ies), tortillas?, pitas?, baguettes?, bagels?, buns?,
    rolls?, muffins?, cookies?, biscuits?, crackers?, cakes?, cupcakes?, pancakes?, waffles?,
    scones?, brownies?, pies?, tarts?, pizzas?, crusts?, shells?, wrappers?, burgers?,
    sandwich(es)?, dumplings?, meatballs?, hal(f|ves), pe(rson|ople)
  # Where adjectives differ by gender.
  masculine:
  feminine:
  neuter:

# Adjectives that follow the nouns of the same list. "-(es|e)" is an ending of any adjective.
adjectives:
  common:
  masculine:
  feminine:
  neuter:

# The words around a food's name. Here and under "steps", a * at either end of a word stands for any
# letters, but a list cannot start with one.
foods:
  # Units that are not in "units", before a food: "2 sprigs thyme".
  portions:
    balls?, batch*, bowls?, branch*, bulb*, bunch*, bundle*, chunks?, cloves?, cubes?, cups?,
    cupful*, dash(es)?, dessertspoon*, dessert spoon*, dollop*, drizzle*, drops?, dusting, ears?,
    glass(es)?, glug*, grating*, grinds?, grinding*, handful*, heads?, knob*, ladle*, leaf, leaves,
    length*, loaf, loaves, logs?, lump of, mugs?, parts?, pats?, piece*, pinch*, portion*, rack of,
    racks of, rasher*, recipe*, rib of, ribs of, scoops?, serving*, sheet*, shots?, slab*, sleeve*,
    slices?, spears?, splash*, spoons?, spoonful*, sprig*, sprinkle of, sprinkling, squares?,
    squeeze, squirt*, stalk*, stems?, sticks?, strips?, tablespoon*, table-spoon*, *-spoonful,
    tbsp, teaspoon*, tea-spoon*, tsp, thumb, touch, twist*, wedge*, pints?, quarts?, pounds?,
    ounce*, grams?, lb, oz, litre*, liter*, dozen
  # Those that may follow it: "2 garlic cloves".
  portionsAfter:
    bulbs?, cloves?, sprigs?, stalks?, spears?, slices?, branch(es)?, loaf, heads?, rashers?, bunch,
    sticks?, ribs?
  # Sizes and preparation, which are no part of its name.
  manner:
    big, bruised, plump, extra large, extra-large, generous, good, heaped, heaping, huge, jumbo,
    large, largish, level, lg, md, med, medium, rounded, scant, sm, small, smallish, thick, thin,
    tiny, *-size, *-sized, size, sized, *-long, *-thick, inch, beaten, blanched, boiled, *-boiled,
    buttered, butterflied, chilled, chopped, cleaned, cooked, cooled, cored, cracked, crumbled,
    crushed, cubed, defrosted, deseeded, deveined, diced, divided, drained, grated, halved, hulled,
    juiced, julienned, leveled, mashed, melted, minced, packed, peeled, picked, poached, pureed,
    puréed, quartered, rinsed, sautéed, scrubbed, seeded, separated, shaved, shelled, shredded,
    sieved, sifted, skinned, sliced, smashed, snipped, soaked, softened, spooned, squeezed,
    *-squeezed, steamed, stemmed, strained, thawed, toasted, torn, trimmed, unsifted, warmed,
    uncooked, hard boiled, soft boiled, washed, well-*, whisked, zested, coarsely, finely, firmly,
    freshly, lightly, loosely, roughly, thickly, thinly, tightly, freshly ground, finely ground,
    coarsely ground, fresh ground, freshly-ground, room temperature, room-temperature
  # Part of a name, but never the whole of one.
  qualities:
    bone-in, fat, boneless, cold, dried, dry, fine, firm, fresh, frozen, hot, natural, organic,
    plain, raw, ripe, skin-on, skinless, smooth, soft, sweet, unsalted, unsweetened, warm, whole
  # Small words at either end of a name.
  fillers:
    a, an, the, of, some, few, couple, several, little, bit, about, around, approx, approximately,
    at least, up to, from, to, half, one, two, more, and, or, plus, x, each, optional, optionally,
    garnish, enough, plenty, lots, very (small|large|thin|thick), very finely, very thinly
  # These start a remark after the name.
  ends: for, to, such as, like, plus, per, preferably, ideally, at, as, if, e.g, eg, about, approx,
    into, cut in, cut into, cut up, made with, made from, made up, *ed in, *ed into, *ed with,
    *ed of, beaten with, broken up, or more, or less, or so, or to, or similar, or other, or any,
    or a, of your, of choice, optional
  # "Zest and juice of" leads up to the food.
  parts: juice, zest, rind, peel, seeds
  partOf: of, from
  # Names that stay whole, though they have words of the lists above.
  names:
    minced beef, minced lamb, minced pork, minced meat, minced chicken, minced turkey, minced veal,
    minced steak, crushed tomatoes, crushed red pepper, crushed ice, toasted sesame oil,
    shredded wheat, cinnamon stick*, bread stick*, crab stick*, pretzel stick*, whole clove*,
    ground clove*, pot barley, pot roast, pound cake, half and half, half & half, medium curry,
    medium sherry, medium oatmeal, medium egg noodles, medium grain, little gem, stem ginger,
    short rib*, spare rib*, back rib*, pork rib*, beef rib*, lamb rib*, prime rib*, fish head*,
    strip steak*, leaf gelatin*, bottle gourd*, head cheese, good quality, thick cut, thick cream,
    cracked wheat, steel cut, medium dry, medium fat, chopped tomatoes, chopped plum tomatoes,
    diced tomatoes, french stick, cocktail stick*, with stalks, thin cream, shredded coconut
  # Endings by which two forms of one word differ.
  endings: s, es
  # A shopping list adds up lines that differ only in these remarks, which run to the next comma.
  uses: for, to, into, cut, at, as needed, as desired, as required, if needed, if necessary
  # Such a remark that asks for more than the line's amount.
  extra: plus more, plus extra, plus some, plus a little, and more, more, extra, or more
  # Words of "manner" that make another thing to buy, or another amount of it.
  changes: cooked, boiled, *-boiled, hard boiled, soft boiled, steamed, mashed, pureed, puréed,
    shelled, soaked, half
  # Foods that are something else in the plural, or when counted.
  counted: pepper, green, bitter

# The words that tell whether an amount in a step scales.
steps:
  # Between an amount and its food: "100 g of the sugar".
  partitives:
    of, the, your, that, remaining, reserved, other, more, extra, additional, or so, worth, boiling,
    lukewarm, luke warm, best, last
  # These make a count a share of the whole: "2 of the eggs".
  shares: of the, remaining, reserved, other
  # These may follow a food's name.
  prepositions: in, on, onto, over, with, until, then, through, together, before, while
  # After a food's name, these make it something else: "pasta water".
  mixtures:
    mixture*, mix, batter, dough, filling, water, fat, drippings, liquid, sauce, marinade, jug,
    measure, bottle*, balls?, patties, portion*, piece*, slice*, wedge*, layer*
  # After a size: "a 2 litre pan".
  vessels:
    pan, saucepan, skillet, pot, dish, casserole, tin, bowl, basin, mould, mold, ramekin*, jug,
    jars?, measure, or larger
  # Before a number that counts nothing to eat.
  labels:
    if using, if you use, steps?, gas, mark, speed, level, setting, number, no, note, day, page,
    size, figure, stage, part
  # After such a number: the "2の" that refers to a step.
  labelsAfter:
  # No amount scales in a sentence that has one of these.
  perPiece:
    each, every, per, apiece, at a time, by one, ratio, instead of, take one, a single, increments,
    a person, weighs, equals
  # A part of an ingredient in a sentence with one of these may be for one piece.
  shaping:
    balls?, patt(y|ies), pieces?, portions?, cubes, scoop*, dollop*, drop, shape, form, fill, stuff,
    wrapper*, cent(re|er), middle of, tortillas?, pancakes?, crêpes?, crepes?, griddle, waffle*,
    glass, glasses, plates?, one, serving
  # An amount before one of these may be for one batch of several.
  repeats: repeat*, batch(es)?, same (for|with), the others, as will fit
  # From these on, and after a step with a perPiece or shaping word, the work may be on one portion.
  divides: divide*, split, (quarter|third|1 4|1 3) of
  # Amounts with no number to scale.
  uncounted: (remaining|last|other|another|additional) (tablespoon|teaspoon|tbsp|tsp|cup)
  # After and before the servings in a heading.
  servings: serving*, portion*, people, persons?
  makes: for, serves, makes, yields?
