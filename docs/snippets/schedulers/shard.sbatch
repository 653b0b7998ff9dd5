#!/bin/bash
#SBATCH --job-name=clustercert
#SBATCH --array=1-8
#SBATCH --cpus-per-task=2

clustercert score data.csv --labels cluster \
  --threads "$SLURM_CPUS_PER_TASK" \
  --shard "$SLURM_ARRAY_TASK_ID/8" -o "part-$SLURM_ARRAY_TASK_ID.json"
