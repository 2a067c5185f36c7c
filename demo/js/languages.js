import { create } from './dom.js';

const TAGS = `af am ar bg bn ca cs da de el en es es-419 et fa fi fil fr gu he hi hr hu id it ja kn
  ko lt lv ml mr ms nb nl pl pt-BR pt-PT ro ru sk sl sr sv sw ta te th tr uk ur vi zh-CN zh-TW`;

const nameOf = (tag, language) =>
  new Intl.DisplayNames([language, 'en'], { type: 'language', languageDisplay: 'standard' }).of(
    tag,
  );

/** An option for each language, named in English and in itself. */
export function languageOptions() {
  return TAGS.split(/\s+/)
    .map((tag) => {
      const names = new Set([nameOf(tag, 'en'), nameOf(tag, tag)]);
      return create('option', { value: tag }, [...names].join(' · '));
    })
    .sort((a, b) => a.text.localeCompare(b.text, 'en'));
}
