// Nouns whose number is known, so that no plural is invented. "loaf:loaves" spells one out.

/** English nouns that count whatever follows them: "2 cloves garlic". */
export const PORTIONS = `cup tablespoon teaspoon tablespoonful teaspoonful spoon spoonful ounce pound
pint quart gallon gram kilogram kilo litre liter millilitre milliliter can tin jar bottle pack package
packet bag box carton container tub tube pot sachet envelope block bar punnet pouch clove head bunch
sprig stalk stick slice piece pinch dash splash drop handful knob sheet strip rasher cube ear rib bulb
glass scoop shot wedge leaf:leaves loaf:loaves fillet ball batch recipe serving portion square bowl`

export const ENGLISH = `egg yolk white onion shallot scallion leek carrot parsnip turnip beet radish
potato:potatoes tomato:tomatoes mango:mangoes pepper chilli:chillies chili:chilies chile jalapeño
jalapeno cucumber courgette aubergine eggplant mushroom cabbage cauliflower lettuce pumpkin artichoke
avocado apple pear peach plum apricot nectarine fig date banana plantain lemon lime orange grapefruit
pineapple melon pomegranate coconut cherry berry strawberry olive pickle almond walnut bean pod
peppercorn chicken duck turkey breast thigh leg wing drumstick steak chop cutlet roast shank shoulder
tenderloin bone sausage prawn scallop lobster anchovy tortilla pita baguette bagel bun roll muffin
cookie biscuit cracker cake cupcake pancake waffle scone brownie pie tart pizza crust shell wrapper
burger sandwich dumpling meatball half:halves person:people`

/** German nouns, which also end compounds, by the ending that their adjectives take. */
export const GERMAN = {
  e: `zwiebel:zwiebeln kartoffel:kartoffeln zehe tomate karotte möhre zitrone limette orange banane
birne gurke schote stange scheibe prise dose tasse flasche knolle schalotte aubergine
packung:packungen portion:portionen person:personen`,
  es: 'ei:eier blatt:blätter glas:gläser brot:brote',
  er: 'apfel:äpfel zweig:zweige kopf:köpfe',
}

/** French and Spanish nouns and adjectives. */
export const ROMANCE = `œuf oeuf oignon gousse tomate carotte citron pomme poire poivron échalote
poireau:poireaux morceau:morceaux feuille tranche pincée cuillère tasse verre boîte brin branche botte
banane jaune blanc personne huevo cebolla diente limón:limones patata papa zanahoria pimiento manzana
naranja hoja taza cucharada cucharadita pizca lata vaso yema rama persona`
export const ROMANCE_ADJECTIVES = `petit petite grosse grand rouge vert verte moyen moyenne entier mûr
mûre grande pequeño pequeña mediano mediana rojo roja verde maduro picado picada haché émincé`

export const ITALIAN = `uovo:uova tuorlo:tuorli cipolla:cipolle carota:carote spicchio:spicchi
limone:limoni pomodoro:pomodori mela:mele foglia:foglie fetta:fette cucchiaio:cucchiai patata:patate
cucchiaino:cucchiaini pizzico:pizzichi tazza:tazze bicchiere:bicchieri bustina:bustine rametto:rametti`
