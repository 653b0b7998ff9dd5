cat > patterns.csv <<'END'
fever,cough,rash,patients
yes,yes,no,41
yes,yes,yes,6
yes,no,no,12
no,yes,no,9
no,no,yes,35
no,yes,yes,4
END
clustercert score patterns.csv --counts patients -k 2
