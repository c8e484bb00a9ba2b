\ Three days in a bakery. Which of these limits can ever hold the plan back?
\ Hover over a row, a bound or a variable, then click "Remove" above the first line.
Maximize
 profit: 9 bread(1) + 9 bread(2) + 8 bread(3)
   + 14 cake(1) + 15 cake(2) + 16 cake(3)
   + 20 pies + 12 tarts - 100 overtime
Subject To
 oven(1): 2 bread(1) + 3 cake(1) <= 120
 oven(2): 2 bread(2) + 3 cake(2) <= 120
 oven(3): 2 bread(3) + 3 cake(3) - 30 overtime <= 120
 shelf(1): bread(1) + cake(1) <= 80
 shelf(2): bread(2) + cake(2) <= 80
 shelf(3): bread(3) + cake(3) <= 80
 van(1): bread(1) + 2 cake(1) <= 90
 van(2): bread(2) + 2 cake(2) <= 90
 van(3): bread(3) + 2 cake(3) <= 90
 flour: 3 bread(1) + 3 bread(2) + 3 bread(3)
   + 2 cake(1) + 2 cake(2) + 2 cake(3) + pies + tarts <= 450
 \ No fruit came this week.
 fruit: 2 pies + tarts <= 0
Bounds
 cake(1) <= 25
 cake(2) <= 25
 cake(3) <= 60
General
 cake(1) cake(2) cake(3)
Binary
 overtime
End
