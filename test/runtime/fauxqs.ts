/** It is installed in this folder, where its own copy of the AWS SDK cannot be taken for ours. */
export { buildApp } from 'fauxqs';
