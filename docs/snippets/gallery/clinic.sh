clustercert score clinic.csv --id patient -k 3 \
  --ordered none,mild,moderate,severe \
  --calibrate consensus --explain -o clinic.html
