/** What a name says that a part of a system is. */
export type Role = 'actor' | 'database' | 'cache' | 'queue' | 'networking' | 'frontend' | 'service' | 'external';

const WORDS: Readonly<Record<Role, string>> = {
  actor: 'user customer client admin guest visitor operator actor person buyer seller',
  database: 'db database datastore store storage repo repository postgres postgresql mysql sql sqlite mongo dynamo',
  cache: 'cache redis memcache memcached',
  queue: 'queue kafka rabbitmq mq bus sqs sns pubsub topic stream',
  networking: 'gateway gw proxy cdn balancer lb firewall waf dns ingress',
  frontend: 'webapp app dashboard browser cli terminal frontend ui',
  service: 'service svc api lambda handler controller processor worker router scheduler server',
  external: 'external thirdparty vendor stripe twilio',
};

export const ROLES = Object.keys(WORDS) as readonly Role[];

function roleOfWord(word: string): Role | undefined {
  return word ? ROLES.find((role) => ` ${WORDS[role]} `.includes(` ${word} `)) : undefined;
}

/**
 * The last word of a name says what it is, so that `UserService` is a service and `UserDB` a database.
 * An earlier word counts only when it names a product or says that the thing is external.
 */
export function inferRole(name: string): Role | undefined {
  const words = (name.slice(-200).match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu) ?? []).map((word) => word.toLowerCase());
  const [first = '', second = ''] = words;
  if ([first, first + second].some((word) => roleOfWord(word) === 'external')) return 'external';
  const last = roleOfWord(words.slice(-2).join('')) ?? roleOfWord(words.at(-1) ?? '');
  const product = roleOfWord(first);
  return last ?? (product === 'database' || product === 'cache' || product === 'queue' ? product : undefined);
}

/** The role that `is a WORD` names. */
export function roleNamed(word: string): Role | undefined {
  return ROLES.find((role) => role === word) ?? roleOfWord(word);
}
