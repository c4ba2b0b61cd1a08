# Draws multi-echelon problems, and compares the solvers' answers with brute force.
python=python3
$python -c 'import numpy' 2>/dev/null || { install python3-numpy; python=/usr/bin/python3; }
$python .ci/checks/brute_networks.py 40
