import type { IconReference } from '../../model/label.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';

/** Lucide and Feather names that Tabler spells otherwise, after the Tabler icon that means the same. */
export const RENAMED_ICONS = `address-book:contact alert-triangle:triangle-alert bolt:zap box:container,kubernetes
brand-nodejs:nodejs brand-nextjs:next chart-bar:bar-chart,bar-chart-2,bar-chart-3 chart-line:line-chart
code:code-2 database:postgres,postgresql,redis,sql device-desktop:monitor device-mobile:smartphone
edit:edit-2,edit-3,square-pen login:log-in logout:log-out message:message-square refresh:refresh-cw,refresh-ccw
robot:bot rotate:rotate-ccw rotate-clockwise:rotate-cw stack-2:layers,queue,kafka,rabbitmq trash:trash-2
server:nginx dots:more-horizontal dots-vertical:more-vertical sitemap:workflow arrows-split:load-balancer`;

/** Words in the names of vendors' icons, after the general Tabler icon that stands for them. The first match wins. */
export const SERVICE_ICONS = `lambda:lambda,function,functions bolt:cache,elasticache,redis,memorystore,memcached
bucket:s3,storage,bucket,blob,efs,glacier api:api,apigateway,gateway,apigee,appsync
arrows-split:elb,alb,balancer,balancers,balancing,ingress world:cloudfront,cdn,dns,route53,53,door,internet
stack-2:sqs,queue,queues,kafka,rabbitmq,mq,pubsub,kinesis,bus,eventbridge,event bell:sns,notification mail:ses,email
chart-bar:athena,redshift,bigquery,quicksight,analytics,looker,synapse
database:database,databases,rds,aurora,dynamodb,sql,cosmos,spanner,firestore,bigtable,postgresql,mysql,mongodb
box:ecs,eks,ecr,fargate,gke,aks,kubernetes,container,containers,pod,docker,cluster,deploy,run
server:ec2,compute,vm,machine,machines,node,server,engine users:cognito,iam,identity,directory
key:kms,vault,vaults,secret,secrets shield:waf,shield,firewall,security,armor
network:vpc,network,networks,subnet,vpn,router,switch,svc activity:cloudwatch,monitor,monitoring,logging
brain:sagemaker,bedrock,vertex,ai,ml search:opensearch,elasticsearch,search code:frontend,backend,developer`;

const VENDOR = /^(?:aws|azure|gcp|k8s|oci|cncf)-/;
const ANY_SERVICE = 'cloud';

function lookUp(table: string, words: readonly string[]): string | undefined {
  for (const row of table.split(/\s+/)) {
    const [icon, names = ''] = row.split(':');
    if (names.split(',').some((name) => words.includes(name))) return icon;
  }
  return undefined;
}

/** Reads the icon names of languages that come with icon sets of their own. */
export class ForeignIcons {
  private hasWarned = false;

  constructor(private readonly report: Reporter) {}

  /** Takes `pack:name`, a Lucide name as `log-in` or `LogIn`, or a vendor's as `aws-s3`. */
  named(written: Slice | undefined): IconReference | undefined {
    if (!written?.text) return undefined;
    const span = { start: written.start, end: written.end };
    if (/[:/]/.test(written.text)) return { name: written.text, span };
    const isPascal = /^[A-Z][A-Za-z]*\d?$/.test(written.text);
    const dashed = isPascal ? written.text.replace(/(?<=[a-z])(?=[A-Z\d])/g, '-') : written.text;
    const name = dashed.toLowerCase().replace(/[\s_]+/g, '-');
    return VENDOR.test(name) ? this.service(written) : { name: lookUp(RENAMED_ICONS, [name]) ?? name, span };
  }

  /** A general icon for a vendor's service. Only the first in a diagram gives a warning. */
  service(written: Slice): IconReference {
    const span = { start: written.start, end: written.end };
    if (!this.hasWarned) {
      const message = `General icons stand in for vendors' own, such as ${quoted(written.text)}.`;
      this.report.warn('unknown-icon', message, span, 'For the real one, name it from a pack, as in "logos:aws-s3".');
    }
    this.hasWarned = true;
    return {
      name: `tabler:${lookUp(SERVICE_ICONS, written.text.toLowerCase().split(/[^a-z\d]+/)) ?? ANY_SERVICE}`,
      span,
    };
  }
}
