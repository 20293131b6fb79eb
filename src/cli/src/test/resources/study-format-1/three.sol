Instance name : three
Solution
Route 1 : 1 2 5 6
Route 2 : 3 4
