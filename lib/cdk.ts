/** The construct, as `rf-exposure/cdk`. Only this entry needs the CDK. */
export { RfExposure, type RfExposureProps } from './stack/rf-exposure.ts';
