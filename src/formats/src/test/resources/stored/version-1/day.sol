Instance name : day
Solution
Route 7 : p5 6 j5
