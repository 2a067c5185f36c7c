/** Retired codes, and languages that the nearest built-in one serves. */
const aliases = new Map([
  ['iw', 'he'],
  ['in', 'id'],
  ['tl', 'fil'],
  ['mo', 'ro'],
  ['no', 'nb'],
  ['nn', 'nb'],
  ['cmn', 'zh'],
  ['yue', 'zh-hant'],
]);

/** The script, its regions, Cantonese, and the old .NET name. */
const TRADITIONAL = /^(hant|tw|hk|mo|yue|cht)$/;

/** The lower-case tags that can serve a lower-case tag, best first. None if it is malformed. */
export function candidatesFor(tag: string): string[] {
  // Also reads what servers paste in: `de_DE.UTF-8`, `fr-CH, fr;q=0.9`.
  const subtags = /^[a-z]{2,3}(-[a-z\d]{1,8}){0,8}(?![a-z\d])/.exec(tag)?.[0].split('-');
  if (!subtags) return [];
  const [written = '', ...rest] = subtags;
  const [language = '', ...implied] = (aliases.get(written) ?? written).split('-');
  // After a single letter come extensions: the `ca` of `pt-u-ca-gregory` is not Canada.
  const extension = rest.findIndex((subtag) => subtag.length === 1);
  const details = [...(extension < 0 ? rest : rest.slice(0, extension)), ...implied];
  const region = details.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag));
  const prefixes = rest.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  // A page's own `yue` is closer than any Chinese that stands in for it.
  const own = written === language ? [] : [written];
  return [...new Set([...prefixes, ...own, ...variantsOf(language, details, region), language])];
}

function variantsOf(language: string, details: string[], region = ''): string[] {
  switch (language) {
    case 'zh': {
      const traditional =
        !details.includes('hans') && details.some((subtag) => TRADITIONAL.test(subtag));
      return [traditional ? 'zh-tw' : 'zh-cn'];
    }
    case 'pt':
      return region && region !== 'br' ? ['pt-pt'] : ['pt', 'pt-br'];
    case 'es':
      return region && !/^(es|gq|ic|ea|ph)$/.test(region) ? ['es-419'] : [];
    default:
      return [];
  }
}
