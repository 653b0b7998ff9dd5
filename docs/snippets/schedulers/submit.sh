array=$(sbatch --parsable shard.sbatch)
sbatch --dependency="afterok:$array" \
  --wrap 'clustercert merge part-*.json --target-rate 0.1 -o certainty.csv'
