clustercert simulate --replicates 20 --scenario continuous-2 \
  -o study.json
