import { Duration } from 'aws-cdk-lib';
import { AlarmStatusWidget, Dashboard, GraphWidget, type IMetric, Stats } from 'aws-cdk-lib/aws-cloudwatch';
import { Construct } from 'constructs';
import { METRICS } from '../names.ts';
import type { Alerts } from './alerts.ts';
import { jobMetric } from './job-function.ts';
import type { NightlySweep } from './nightly-sweep.ts';
import type { UploadEvaluation } from './upload-evaluation.ts';

export interface OverviewProps {
  readonly alerts: Alerts;
  readonly upload: UploadEvaluation;
  readonly sweep: NightlySweep;
  readonly service: string;
}

const period = Duration.hours(1);
const graph = (title: string, left: IMetric[], right: IMetric[]): GraphWidget =>
  new GraphWidget({ title, left, right, period, width: 12 });

/** One dashboard: whether the pipeline is healthy, and what it is finding. */
export class Overview extends Construct {
  readonly dashboard: Dashboard;

  constructor(
    scope: Construct,
    id: string,
    { alerts, upload: { lambda }, sweep: { stateMachine }, service }: OverviewProps,
  ) {
    super(scope, id);
    const total = (name: string): IMetric => jobMetric(service, name, Stats.SUM);
    const peak = (name: string): IMetric => jobMetric(service, name, Stats.MAXIMUM);
    this.dashboard = new Dashboard(this, 'Dashboard', {
      defaultInterval: Duration.days(14),
      widgets: [
        [new AlarmStatusWidget({ alarms: alerts.alarms, width: 24 })],
        [
          graph('Sheets', [METRICS.sheetsEvaluated, METRICS.sheetsRejected].map(total), [total(METRICS.rowsEvaluated)]),
          graph('Catalog', [peak(METRICS.productsFailing)], [peak(METRICS.productsRegressed)]),
        ],
        [
          graph(
            'Uploads',
            [lambda.metricErrors(), lambda.metricThrottles()],
            [lambda.metricDuration({ statistic: Stats.MAXIMUM })],
          ),
          graph(
            'Sweeps',
            [stateMachine.metricSucceeded(), stateMachine.metricFailed(), total(METRICS.sweepsIncomplete)],
            [stateMachine.metricTime()],
          ),
        ],
      ],
    });
  }
}
