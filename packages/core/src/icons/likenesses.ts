/** Tabler icons for what a product is or does, each with the words of icon names that suggest it. */
const KINDS = `brand-c-sharp csharp dotnet net
brand-cpp cplusplus cpp
brand-golang go gopher
brand-nodejs node
brand-azure microsoftazure
brand-google googlecloud gcp
brand-aws amazonwebservices amazonaws
database postgresql postgres mariadb sqlite sql mssql sqlserver oracle cassandra couchdb couchbase cockroachdb clickhouse neo4j influxdb aurora rds dynamodb documentdb neptune redshift cosmos cosmosdb bigquery bigtable spanner firestore snowflake db
bolt redis memcached elasticache cache
lambda functions function
bucket s3 blob storage minio
archive glacier backup
stack-2 kafka rabbitmq sqs kinesis msk mq nats pulsar pubsub queue bus eventbridge
bell sns notification notifications
mail ses email smtp sendgrid
box kubernetes k8s eks ecs ecr aks gke fargate container containers pod helm
arrows-split elb alb nlb balancer loadbalancer loadbalancing haproxy nginx envoy traefik proxy ingress
api apigateway gateway graphql appsync grpc
world cloudfront cdn route53 dns internet web
network vpc vnet subnet
shield-lock waf firewall security guardduty
key iam kms vault keyvault secrets secretsmanager cognito keycloak auth oauth okta
chart-line cloudwatch grafana prometheus datadog kibana monitoring metrics analytics quicksight
search elasticsearch opensearch solr athena
brain sagemaker bedrock ml ai tensorflow pytorch
git-merge jenkins circleci codepipeline codebuild codedeploy argo pipeline
server-2 ec2 vm compute instance ebs efs disk harddisk
coffee spring jvm`;

/** Words that name a maker, and so say little of what the thing is. */
const VENDORS: ReadonlyMap<string, string> = new Map([
  ['aws', 'brand-aws'],
  ['amazon', 'brand-aws'],
  ['azure', 'brand-azure'],
  ['gcp', 'brand-google'],
  ['google', 'brand-google'],
  ['microsoft', 'brand-windows'],
  ['apache', 'feather'],
]);
const STYLE_WORDS = new Set(
  'icon logo original plain wordmark outline outlined filled fill solid line light dark round rounded sharp regular'.split(
    ' ',
  ),
);
const MAX_WORDS = 6;

let kinds: ReadonlyMap<string, string> | undefined;

function kindOf(word: string): string | undefined {
  kinds ??= new Map(
    KINDS.split('\n').flatMap((row) => {
      const [icon = '', ...words] = row.split(' ');
      return words.map((each) => [each, icon] as const);
    }),
  );
  return kinds.get(word);
}

/** Every run of neighbouring words, the longest and then the earliest first. */
function runsOf(words: readonly string[]): string[][] {
  return words.flatMap((_, dropped) =>
    Array.from({ length: dropped + 1 }, (_run, start) => words.slice(start, start + words.length - dropped)),
  );
}

/**
 * Tabler names that are like an icon of an absent pack, best first: the same brand, what the product does, a
 * plainer form of the name, and last its maker.
 */
export function likenessesOf(prefix: string, name: string): string[] {
  const words = name.split(/[-_]/, MAX_WORDS).filter((word) => !STYLE_WORDS.has(word));
  const own = words.filter((word) => !VENDORS.has(word));
  const makers = [...words, prefix].flatMap((word) => VENDORS.get(word) ?? []);
  const spellings = (run: readonly string[]): string[] => {
    const joined = run.join('');
    const plain = joined.length > 2 ? [run.join('-')] : [];
    return [
      ...(joined.length > 1 ? [`brand-${joined}`] : []),
      ...[kindOf(joined) ?? []].flat(),
      ...plain,
      ...plain.map((each) => `brand-${each}`),
    ];
  };
  const whole = [kindOf(words.join('')) ?? []].flat();
  return [...whole, ...runsOf(own).flatMap(spellings), ...makers];
}
