mkdir clustercert-plugin-capped
cd clustercert-plugin-capped
npm init --yes
npm pkg set type=module exports=./index.js scripts.test='node --test'
npm install --save-dev ../tarballs/*.tgz
npm pkg set "peerDependencies.@clustercert/core=^$(npx clustercert --version)"
