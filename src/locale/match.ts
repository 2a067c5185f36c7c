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

/** The lower-case tags that can serve a lower-case tag, best first. None if it is malformed. */
export function candidatesFor(tag: string): string[] {
  // Also reads what servers paste in: `de_DE.UTF-8`, `fr-CH, fr;q=0.9`.
  const subtags = /^[a-z]{2,3}(-[a-z\d]{1,8}){0,8}(?![a-z\d])/.exec(tag)?.[0].split('-');
  if (!subtags) return [];
  const [written = '', ...rest] = subtags;
  const [language = '', ...implied] = (aliases.get(written) ?? written).split('-');
  const details = [...rest, ...implied];
  const region = rest.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag));
  const prefixes = rest.map((_, index) => subtags.slice(0, subtags.length - index).join('-'));
  return [...prefixes, ...variantsOf(language, details, region), written, language];
}

function variantsOf(language: string, details: string[], region = ''): string[] {
  switch (language) {
    case 'zh': {
      const traditional =
        !details.includes('hans') && (details.includes('hant') || /^(tw|hk|mo)$/.test(region));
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
