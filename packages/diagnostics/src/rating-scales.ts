import { fold } from './names.js';

/** The steps of a scale, lowest first, are separated by `<`, and the wordings of one step by `|`. */
const WRITTEN = [
  bipolar('disagree', 'agree'),
  bipolar('dissatisfied|unsatisfied', 'satisfied'),
  bipolar('unlikely', 'likely'),
  bipolar('unimportant', 'important'),
  bipolar('unhappy', 'happy'),
  bipolar('difficult', 'easy'),
  bipolar('oppose', 'support|favor|favour'),
  bipolar('negative', 'positive'),
  bipolar('untrue|false|inaccurate', 'true|accurate'),
  bipolar('uncomfortable', 'comfortable'),
  'never < almost never|hardly ever|very rarely < rarely|seldom < occasionally|once in a while < sometimes < about half the time < fairly often < often|frequently < very often|very frequently < usually|most of the time|mostly < almost always|nearly always < always|all the time|all of the time',
  'none of the time < a little of the time < some of the time < most of the time < all of the time',
  rates(),
  'not at all < several days < more than half the days < nearly every day',
  'not at all < very little < a little|a little bit|slightly < somewhat < moderately < quite a bit|quite a lot < very|very much|a lot < extremely|a great deal|completely',
  'not at all important|not important < slightly important < somewhat important < moderately important|fairly important < important < very important < extremely important',
  'terrible < very poor|very bad < poor|bad < below average < fair|average|ok|neutral < above average < good < very good < excellent',
  'stimme überhaupt nicht zu|stimme gar nicht zu < stimme nicht zu < stimme eher nicht zu < teils teils|weder noch|neutral|unentschieden < stimme eher zu < stimme zu < stimme voll zu|stimme voll und ganz zu|stimme völlig zu|stimme vollkommen zu',
  'trifft überhaupt nicht zu|trifft gar nicht zu < trifft nicht zu < trifft eher nicht zu < teils teils|weder noch|neutral < trifft eher zu < trifft zu < trifft voll zu|trifft voll und ganz zu|trifft völlig zu',
  'sehr unzufrieden < unzufrieden < eher unzufrieden < teils teils|weder noch|neutral < eher zufrieden < zufrieden < sehr zufrieden',
  'nie|niemals < sehr selten < selten < gelegentlich < manchmal < oft|häufig < sehr oft|sehr häufig < meistens < immer',
  "pas du tout d'accord|tout à fait en désaccord|fortement en désaccord < pas d'accord|en désaccord < plutôt pas d'accord|plutôt en désaccord < neutre|ni d'accord ni pas d'accord|ni en accord ni en désaccord|ni d'accord ni en désaccord < plutôt d'accord < d'accord < tout à fait d'accord|fortement d'accord",
  'jamais < rarement < parfois|quelquefois|de temps en temps < souvent < très souvent < toujours',
  'totalmente en desacuerdo|completamente en desacuerdo < muy en desacuerdo < en desacuerdo < algo en desacuerdo < neutral|neutro|indiferente|ni de acuerdo ni en desacuerdo < algo de acuerdo < de acuerdo < muy de acuerdo < totalmente de acuerdo|completamente de acuerdo',
  'nunca < casi nunca|quase nunca < rara vez|raramente|pocas veces < a veces|às vezes|algunas veces|ocasionalmente < a menudo|frecuentemente|frequentemente|con frecuencia|muitas vezes < casi siempre|quase sempre < siempre|sempre',
  'discordo totalmente|discordo fortemente < discordo < discordo parcialmente < neutro|indiferente|nem concordo nem discordo|não concordo nem discordo < concordo parcialmente < concordo < concordo totalmente|concordo fortemente',
  "fortemente in disaccordo|completamente in disaccordo|per niente d'accordo < in disaccordo|poco d'accordo < neutrale|né d'accordo né in disaccordo < abbastanza d'accordo < d'accordo < molto d'accordo < fortemente d'accordo|completamente d'accordo",
  'mai < raramente < a volte|qualche volta < spesso < sempre',
  'helemaal oneens|helemaal mee oneens|zeer oneens < oneens|mee oneens < neutraal < eens|mee eens < helemaal eens|helemaal mee eens|zeer eens',
  'nooit < zelden < soms < vaak < altijd',
  'полностью не согласен|совершенно не согласен < не согласен < скорее не согласен < нейтрально < скорее согласен < согласен < полностью согласен',
  'никогда < редко < иногда < часто < всегда',
  '全くそう思わない|まったくそう思わない < そう思わない < あまりそう思わない < どちらともいえない|どちらとも言えない|どちらでもない < ややそう思う < そう思う < とてもそう思う|非常にそう思う|強くそう思う',
  '非常不同意 < 不同意 < 一般|中立 < 同意 < 非常同意',
  '从不 < 很少 < 偶尔 < 有时 < 经常 < 总是',
];

/** An English scale from a negative word, through a neutral step, to a positive one. */
function bipolar(negative: string, positive: string): string {
  const degrees = [
    'extremely|completely|totally|entirely|definitely',
    'strongly|very|highly',
    'mostly',
    '',
    'moderately|quite|fairly',
    'somewhat|rather|partly|tend to',
    'slightly|mildly|a little',
  ];
  const side = (poles: string): string[] =>
    degrees.map((degree) =>
      poles
        .split('|')
        .flatMap((pole) => degree.split('|').flatMap((word) => [`${word} ${pole}`, `${pole} ${word}`]))
        .join('|'),
    );
  const [no, yes] = [negative, positive].map((poles) => poles.split('|')[0]);
  const middle = ['nor', 'or'].flatMap((nor) => [
    `neither ${yes} ${nor} ${no}`,
    `neither ${no} ${nor} ${yes}`,
  ]);
  const neutral = ['neutral|neither|undecided|uncertain', ...middle].join('|');
  return [...side(negative), neutral, ...side(positive).reverse()].join('<');
}

/** How often a thing happens, from never to many times a day. */
function rates(): string {
  const counts = [
    'less than once',
    'once|1 time|about once',
    'once or twice|1-2 times',
    '1-3 times',
    'twice|2 times',
    '2-3 times|two or three times|2 or 3 times',
    '2-4 times',
    'a few times|few times',
    '3-4 times|3-5 times|3-6 times',
    'several times|more than once|multiple times',
    '4-5 times|4-6 times|4 or more times',
    '5-6 times|5 or more times|many times',
  ];
  const periods = [
    ['year', 'yearly'],
    ['month', 'monthly'],
    ['week', 'weekly'],
    ['day', 'daily'],
  ];
  const steps = periods.flatMap(([period, adverb]) => {
    const own = counts.map((count) =>
      count.split('|').flatMap((times) => ['a ', 'per ', '/'].map((per) => `${times} ${per}${period}`)),
    );
    own[0].push(
      `less than ${adverb}`,
      `almost every ${period}`,
      `nearly every ${period}`,
      `almost ${adverb}`,
    );
    own[1].unshift(adverb, `every ${period}`);
    return own.map((wordings) => wordings.join('|'));
  });
  return ['never', 'rarely|seldom|less often', ...steps].join('<');
}

export interface RatingScale {
  /** The step of each folded wording. */
  readonly steps: ReadonlyMap<string, number>;
  /** A wording for each step. */
  readonly wordings: readonly string[];
}

let scales: RatingScale[] | undefined;

/** The usual scales of agreement, satisfaction, frequency and degree. */
export function ratingScales(): readonly RatingScale[] {
  scales ??= WRITTEN.map((written) => {
    const steps = written.split('<').map((step) => step.split('|').map((wording) => wording.trim()));
    return {
      steps: new Map(
        steps.flatMap((wordings, step) => wordings.map((wording) => [fold(wording), step] as const)),
      ),
      wordings: steps.map(([first]) => first),
    };
  });
  return scales;
}
