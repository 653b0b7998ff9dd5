/** Text in lower case, without accents on Latin letters, and with single spaces in place of punctuation. */
export function fold(text: string): string {
  // Plain ASCII is by far the commonest, and needs none of the costly Unicode classes.
  if (!/[^ -&(-~]/.test(text))
    return text
      .toLowerCase()
      .replace(/[^a-z\d#]+/g, ' ')
      .trim();
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, ' ')
    .trim();
}

/** Several patterns are tried on each name in turn, so the last name's words are kept. */
let last = { name: '', words: '' };

/** A column's name as folded words: `CustomerNo` and `customer_no` are both "customer no". */
function words(name: string): string {
  if (name !== last.name)
    last = { name, words: fold(name.replace(/[a-z](?=[A-Z\d])|[A-Z](?=[A-Z][a-z]{2})/g, '$& ')) };
  return last.words;
}

/** A pattern for any of some words, which are separated by spaces. `_` stands for an optional space. */
export function anyOf(list: string): string {
  return `(?:${list.trim().split(/\s+/).join('|').replaceAll('_', '\\s?')})`;
}

/** Whether a column's name is wholly one of some words. */
export function namedAs(list: string): (name: string) => boolean {
  const pattern = new RegExp(`^${anyOf(list)}$`);
  return (name) => pattern.test(words(name));
}

/** Whether a column's name has one of some words in it. */
export function mentions(list: string): (name: string) => boolean {
  const pattern = new RegExp(`(?:^| )${anyOf(list)}(?: |$)`);
  return (name) => pattern.test(words(name));
}

/** Whether a name is that of something measured or counted. */
export const namesQuantity = mentions(`
  income salary wages? earnings revenue sales price cost spend\\w* amount balance budget profit turnover gdp assets
  pop population area volume size length width height depth distance altitude elevation weight mass age score
  total counts? reads views steps mileage duration time timestamp date year day energy usd eur gbp kg km mm ms
  \\w*einkommen gehalt umsatz \\w*preis einwohner\\w* flache jahr revenus? salaire prix annee ingresos? salario precio
  poblacion renda reddito ano anno inkomen jaar доход год .*(?:収入|年収|收入|人口|価格|价格|売上)`);
