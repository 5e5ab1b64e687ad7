import { type CfnElement, Stack, Validations } from 'aws-cdk-lib';
import type { IConstruct } from 'constructs';

/** How cdk-nag's findings name a resource. Empty for one that was imported, whose findings are its owner's to excuse. */
export const logicalIdOf = (resource: IConstruct): string =>
  resource.node.defaultChild ? Stack.of(resource).getLogicalId(resource.node.defaultChild as CfnElement) : '';

/** Excuses one cdk-nag rule, for this construct and what it contains. */
export function acknowledge(scope: IConstruct, rule: string, reason: string): void {
  Validations.of(scope).acknowledge({ id: `AwsSolutions-${rule}`, reason });
}
