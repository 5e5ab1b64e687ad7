import { CfnElement, Stack, Validations } from 'aws-cdk-lib';
import type { IConstruct } from 'constructs';

/** How cdk-nag's findings name a resource. Empty for one that was imported, whose findings are its owner's to excuse. */
export function logicalIdOf(resource: IConstruct): string {
  const element = resource.node.defaultChild;
  return element && CfnElement.isCfnElement(element) ? Stack.of(resource).getLogicalId(element) : '';
}

/** Excuses one cdk-nag rule, for this construct and what it contains. */
export function acknowledge(scope: IConstruct, rule: string, reason: string): void {
  Validations.of(scope).acknowledge({ id: `AwsSolutions-${rule}`, reason });
}
