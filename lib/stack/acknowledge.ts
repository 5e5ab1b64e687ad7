import { Validations } from 'aws-cdk-lib';
import type { IConstruct } from 'constructs';

/** Excuses one cdk-nag rule, for this construct and what it contains. */
export function acknowledge(scope: IConstruct, rule: string, reason: string): void {
  Validations.of(scope).acknowledge({ id: `AwsSolutions-${rule}`, reason });
}
