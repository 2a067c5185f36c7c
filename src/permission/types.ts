/** Why the last attempt gave nothing. */
export type Problem =
  | ''
  | 'dismissed'
  | 'blocked-by-site'
  | 'blocked-by-system'
  | 'blocked-by-page'
  | 'insecure-context'
  | 'no-device'
  | 'device-busy'
  | 'unavailable'
  | 'needs-install';

/** What a person can answer at the three stages of a prompt that the page draws. */
export type PromptChoice =
  | 'allow-always'
  | 'allow-once'
  | 'continue-allowing'
  | 'stop-allowing'
  | 'continue-denying'
  | 'dismiss';
