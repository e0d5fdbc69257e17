import inter from '@fontsource-variable/inter/LICENSE?raw';
import mono from '@fontsource-variable/jetbrains-mono/LICENSE?raw';
import bundled from '../../../dist/THIRD-PARTY-NOTICES.txt?raw';
import licence from '../../../LICENSE?raw';
import notice from '../../../NOTICE.md?raw';

/** The licences of the code and fonts that the site hands to its visitors. */
export function GET(): Response {
  return new Response([licence, notice, bundled, inter, mono].join('\n\n'));
}
