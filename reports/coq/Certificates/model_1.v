(* Written by `verify coq`, format 1. *)

From Coq Require Import List ZArith Uint63.
From Bignums Require Import BigN BigZ.
From Verify.Library Require Import Terms Table Rules Claims.
Import ListNotations.
Open Scope uint63_scope.

Module sensitivity_min.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 0) (Letter 1))) (Literal 1)));(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 2) (Letter 3))) (Literal 1)))]
(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Apply2 Min (Letter 0) (Letter 2)) (Apply2 Min (Letter 1) (Letter 3)))) (Literal 1))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 1; F2 Sub 1 2; F1 Abs 3; Z0 1; F2 Sub 5 4; F2 Sub 2 1; F1 Neg 7; F1 Abs 8; F2 Sub 5 9; F2 Sub 9 5;
F1 Neg 11; F2 Div 12 5; F2 Mul 0 8; F1 Neg 8; Z0 2; F2 Sub 0 8; F2 Mul 16 17; Z0 (-1); F2 Mul 19 8; F2 Add 5 20; F2 Sub 9 8; F2 Mul 5 22;
F2 Add 10 23; F2 Add 2 5; F2 Sub 25 1; F2 Mul 16 8; F2 Mul 0 17; F2 Mul 19 15; F2 Add 5 29; F2 Sub 9 15; F2 Mul 5 31; F2 Add 10 32; F2 Sub 7 5; F1 Neg 34;
F2 Add 1 5; F2 Sub 36 2; F2 Div 35 5; V0 2; V0 3; F2 Sub 39 40; F1 Abs 41; F2 Sub 5 42; F2 Sub 40 39; F1 Neg 44; F1 Abs 45; F2 Sub 5 46;
F2 Sub 46 5; F1 Neg 48; F2 Div 49 5; F2 Mul 0 45; F1 Neg 45; F2 Sub 0 45; F2 Mul 16 53; F2 Mul 19 45; F2 Add 5 55; F2 Sub 46 45; F2 Mul 5 57; F2 Add 47 58;
F2 Add 40 5; F2 Sub 60 39; F2 Mul 16 45; F2 Mul 0 53; F2 Mul 19 52; F2 Add 5 64; F2 Sub 46 52; F2 Mul 5 66; F2 Add 47 67; F2 Sub 44 5; F1 Neg 69; F2 Add 39 5;
F2 Sub 71 40; F2 Div 70 5; F1 Neg 19; F2 Sub 39 1; F2 Mul 0 75; F2 Min 1 39; F2 Sub 1 39; F2 Mul 5 78; F2 Sub 25 77; F2 Sub 1 77; F2 Mul 74 81; F2 Add 26 82;
F2 Sub 77 2; F2 Sub 84 5; F1 Neg 85; F2 Min 2 40; F2 Add 87 5; F2 Sub 88 77; F2 Mul 0 78; F2 Sub 60 77; F2 Sub 39 77; F2 Mul 74 92; F2 Add 61 93; F2 Sub 77 40;
F2 Sub 95 5; F1 Neg 96; F2 Sub 2 40; F2 Sub 87 77; F1 Neg 99; F2 Sub 5 100; F1 Abs 100; F2 Sub 5 102; F2 Sub 40 2; F2 Mul 0 104; F2 Sub 36 87; F2 Sub 2 87;
F2 Mul 74 107; F2 Add 37 108; F2 Sub 87 1; F2 Sub 110 5; F1 Neg 111; F2 Add 77 5; F2 Sub 113 87; F2 Mul 0 98; F2 Sub 71 87; F2 Sub 40 87; F2 Mul 74 117; F2 Add 72 118;
F2 Sub 87 39; F2 Sub 120 5; F1 Neg 121; F2 Sub 99 5; F1 Neg 123; F1 Neg 100; F2 Sub 5 125; F2 Sub 0 100; F2 Sub 102 5; F1 Neg 128; F2 Sub 77 87; F1 Abs 130;
F2 Sub 5 131]].
Definition steps : list (list step) := [[
Step 4 AtMost 5 [] Assume;
Step 0 AtMost 6 [0] (Combine 6);
Step 3 Equal 8 [] (Combine 0);
Step 4 Equal 9 [2] Congruence;
Step 6 Equal 10 [3] Congruence;
Step 10 Equal 12 [] (Combine 0);
Step 6 Equal 12 [4;5] Rewrite;
Step 0 AtMost 12 [1;6] Rewrite;
Step 0 AtMost 10 [7] (Combine 13);
Step 0 AtMost 8 [] Assume;
Step 8 AtMost 8 [9] (Combine 14);
Step 9 Equal 8 [9] (Table table_abs_nonnegative [8]);
Step 8 AtMost 9 [10;11] Rewrite;
Step 8 Less 0 [] Assume;
Step 8 AtMost 15 [13] (Combine 18);
Step 8 AtMost 0 [13] (Combine 17);
Step 9 Equal 15 [15] (Table table_abs_nonpositive [8]);
Step 8 AtMost 9 [14;16] Rewrite;
Step 8 AtMost 9 [] (Cases 0 AtMost 8 12 17);
Step 0 AtMost 21 [8;18] (Combine 24);
Step 21 Equal 26 [] (Combine 0);
Step 0 AtMost 26 [19;20] Rewrite;
Step 15 AtMost 8 [9] (Combine 27);
Step 15 AtMost 9 [22;11] Rewrite;
Step 15 AtMost 15 [13] (Combine 28);
Step 15 AtMost 9 [24;16] Rewrite;
Step 15 AtMost 9 [] (Cases 0 AtMost 8 23 25);
Step 0 AtMost 30 [8;26] (Combine 33);
Step 30 Equal 35 [] (Combine 0);
Step 0 AtMost 35 [27;28] Rewrite;
Step 0 AtMost 37 [29] (Combine 38);
Step 42 AtMost 5 [] Assume;
Step 0 AtMost 43 [31] (Combine 43);
Step 41 Equal 45 [] (Combine 0);
Step 42 Equal 46 [33] Congruence;
Step 43 Equal 47 [34] Congruence;
Step 47 Equal 49 [] (Combine 0);
Step 43 Equal 49 [35;36] Rewrite;
Step 0 AtMost 49 [32;37] Rewrite;
Step 0 AtMost 47 [38] (Combine 50);
Step 0 AtMost 45 [] Assume;
Step 45 AtMost 45 [40] (Combine 51);
Step 46 Equal 45 [40] (Table table_abs_nonnegative [45]);
Step 45 AtMost 46 [41;42] Rewrite;
Step 45 Less 0 [] Assume;
Step 45 AtMost 52 [44] (Combine 54);
Step 45 AtMost 0 [44] (Combine 53);
Step 46 Equal 52 [46] (Table table_abs_nonpositive [45]);
Step 45 AtMost 46 [45;47] Rewrite;
Step 45 AtMost 46 [] (Cases 0 AtMost 45 43 48);
Step 0 AtMost 56 [39;49] (Combine 59);
Step 56 Equal 61 [] (Combine 0);
Step 0 AtMost 61 [50;51] Rewrite;
Step 52 AtMost 45 [40] (Combine 62);
Step 52 AtMost 46 [53;42] Rewrite;
Step 52 AtMost 52 [44] (Combine 63);
Step 52 AtMost 46 [55;47] Rewrite;
Step 52 AtMost 46 [] (Cases 0 AtMost 45 54 56);
Step 0 AtMost 65 [39;57] (Combine 68);
Step 65 Equal 70 [] (Combine 0);
Step 0 AtMost 70 [58;59] Rewrite;
Step 0 AtMost 72 [60] (Combine 73);
Step 0 AtMost 26 [] Assume;
Step 0 AtMost 5 [] (Combine 5);
Step 74 Equal 5 [] (Combine 0);
Step 0 AtMost 74 [63;64] Rewrite;
Step 1 AtMost 39 [] Assume;
Step 1 AtMost 1 [66] (Combine 76);
Step 77 Equal 1 [66] (Table table_min_left [1;39]);
Step 77 AtMost 1 [67;68] Rewrite;
Step 39 Less 1 [] Assume;
Step 39 AtMost 1 [70] (Combine 79);
Step 77 Equal 39 [71] (Table table_min_right [1;39]);
Step 77 AtMost 1 [71;72] Rewrite;
Step 77 AtMost 1 [] (Cases 1 AtMost 39 69 73);
Step 0 AtMost 80 [62;65;74] (Combine 83);
Step 85 AtMost 0 [75] (Combine 80);
Step 0 AtMost 86 [76] (Combine 86);
Step 80 Equal 86 [] (Combine 0);
Step 2 AtMost 40 [] Assume;
Step 87 Equal 2 [79] (Table table_min_left [2;40]);
Step 0 AtMost 89 [75;80] Rewrite;
Step 0 AtMost 61 [] Assume;
Step 77 AtMost 39 [66;68] Rewrite;
Step 39 AtMost 39 [70] (Combine 90);
Step 77 AtMost 39 [84;72] Rewrite;
Step 77 AtMost 39 [] (Cases 1 AtMost 39 83 85);
Step 0 AtMost 91 [82;65;86] (Combine 94);
Step 96 AtMost 0 [87] (Combine 91);
Step 0 AtMost 97 [88] (Combine 97);
Step 91 Equal 97 [] (Combine 0);
Step 40 Less 2 [] Assume;
Step 40 AtMost 2 [91] (Combine 98);
Step 87 Equal 40 [92] (Table table_min_right [2;40]);
Step 0 AtMost 89 [87;93] Rewrite;
Step 0 AtMost 89 [] (Cases 2 AtMost 40 81 94);
Step 101 Equal 89 [] (Combine 0);
Step 0 AtMost 101 [95;96] Rewrite;
Step 0 AtMost 100 [] Assume;
Step 102 Equal 100 [98] (Table table_abs_nonnegative [100]);
Step 0 AtMost 103 [97;99] Rewrite;
Step 0 AtMost 37 [] Assume;
Step 34 AtMost 0 [101] (Combine 37);
Step 0 AtMost 35 [102] (Combine 35);
Step 37 Equal 35 [] (Combine 0);
Step 2 AtMost 2 [79] (Combine 105);
Step 87 AtMost 2 [105;80] Rewrite;
Step 87 AtMost 2 [92;93] Rewrite;
Step 87 AtMost 2 [] (Cases 2 AtMost 40 106 107);
Step 0 AtMost 106 [101;65;108] (Combine 109);
Step 111 AtMost 0 [109] (Combine 106);
Step 0 AtMost 112 [110] (Combine 112);
Step 106 Equal 112 [] (Combine 0);
Step 0 AtMost 114 [109;68] Rewrite;
Step 0 AtMost 72 [] Assume;
Step 69 AtMost 0 [114] (Combine 72);
Step 0 AtMost 70 [115] (Combine 70);
Step 72 Equal 70 [] (Combine 0);
Step 87 AtMost 40 [79;80] Rewrite;
Step 40 AtMost 40 [91] (Combine 115);
Step 87 AtMost 40 [119;93] Rewrite;
Step 87 AtMost 40 [] (Cases 2 AtMost 40 118 120);
Step 0 AtMost 116 [114;65;121] (Combine 119);
Step 121 AtMost 0 [122] (Combine 116);
Step 0 AtMost 122 [123] (Combine 122);
Step 116 Equal 122 [] (Combine 0);
Step 0 AtMost 114 [122;72] Rewrite;
Step 0 AtMost 114 [] (Cases 1 AtMost 39 113 126);
Step 123 AtMost 0 [127] (Combine 114);
Step 0 AtMost 124 [128] (Combine 124);
Step 126 Equal 124 [] (Combine 0);
Step 0 AtMost 126 [129;130] Rewrite;
Step 100 Less 0 [] Assume;
Step 100 AtMost 0 [132] (Combine 127);
Step 102 Equal 125 [133] (Table table_abs_nonpositive [100]);
Step 0 AtMost 103 [131;134] Rewrite;
Step 0 AtMost 103 [] (Cases 0 AtMost 100 100 135);
Step 128 AtMost 0 [136] (Combine 103);
Step 0 AtMost 129 [137] (Combine 129);
Step 130 Equal 100 [] (Combine 0);
Step 131 Equal 102 [139] Congruence;
Step 132 Equal 103 [140] Congruence;
Step 103 Equal 129 [] (Combine 0);
Step 132 Equal 129 [141;142] Rewrite;
Step 0 AtMost 132 [138;143] Rewrite;
Step 131 AtMost 5 [144] (Combine 132);
Step 131 AtMost 5 [21;30;52;61] (Instantiate [] 145)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [146] [] 0)). by_computation. Qed.
End sensitivity_min.
Check sensitivity_min.accepted.

Module sensitivity_max.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 0) (Letter 1))) (Literal 1)));(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 2) (Letter 3))) (Literal 1)))]
(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Apply2 Max (Letter 0) (Letter 2)) (Apply2 Max (Letter 1) (Letter 3)))) (Literal 1))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 1; F2 Sub 1 2; F1 Abs 3; Z0 1; F2 Sub 5 4; F2 Sub 2 1; F1 Neg 7; F1 Abs 8; F2 Sub 5 9; F2 Sub 9 5;
F1 Neg 11; F2 Div 12 5; F2 Mul 0 8; F1 Neg 8; Z0 2; F2 Sub 0 8; F2 Mul 16 17; Z0 (-1); F2 Mul 19 8; F2 Add 5 20; F2 Sub 9 8; F2 Mul 5 22;
F2 Add 10 23; F2 Add 2 5; F2 Sub 25 1; F2 Mul 16 8; F2 Mul 0 17; F2 Mul 19 15; F2 Add 5 29; F2 Sub 9 15; F2 Mul 5 31; F2 Add 10 32; F2 Sub 7 5; F1 Neg 34;
F2 Add 1 5; F2 Sub 36 2; F2 Div 35 5; V0 2; V0 3; F2 Sub 39 40; F1 Abs 41; F2 Sub 5 42; F2 Sub 40 39; F1 Neg 44; F1 Abs 45; F2 Sub 5 46;
F2 Sub 46 5; F1 Neg 48; F2 Div 49 5; F2 Mul 0 45; F1 Neg 45; F2 Sub 0 45; F2 Mul 16 53; F2 Mul 19 45; F2 Add 5 55; F2 Sub 46 45; F2 Mul 5 57; F2 Add 47 58;
F2 Add 40 5; F2 Sub 60 39; F2 Mul 16 45; F2 Mul 0 53; F2 Mul 19 52; F2 Add 5 64; F2 Sub 46 52; F2 Mul 5 66; F2 Add 47 67; F2 Sub 44 5; F1 Neg 69; F2 Add 39 5;
F2 Sub 71 40; F2 Div 70 5; F2 Sub 40 2; F2 Mul 0 74; F2 Max 2 40; F2 Sub 2 40; F2 Mul 5 77; F2 Add 76 5; F2 Sub 79 39; F2 Sub 76 40; F2 Mul 5 81; F2 Add 61 82;
F2 Max 1 39; F2 Sub 79 84; F2 Mul 0 77; F2 Sub 79 1; F2 Sub 76 2; F2 Mul 5 88; F2 Add 26 89; F2 Sub 1 39; F2 Sub 76 84; F1 Neg 92; F2 Sub 5 93; F1 Abs 93;
F2 Sub 5 95; F2 Sub 39 1; F2 Mul 0 97; F2 Add 84 5; F2 Sub 99 40; F2 Sub 84 39; F2 Mul 5 101; F2 Add 72 102; F2 Sub 99 76; F2 Mul 0 91; F2 Sub 99 2; F2 Sub 84 1;
F2 Mul 5 107; F2 Add 37 108; F2 Sub 92 5; F1 Neg 110; F1 Neg 93; F2 Sub 5 112; F2 Sub 0 93; F2 Sub 95 5; F1 Neg 115; F2 Sub 84 76; F1 Abs 117; F2 Sub 5 118]].
Definition steps : list (list step) := [[
Step 4 AtMost 5 [] Assume;
Step 0 AtMost 6 [0] (Combine 6);
Step 3 Equal 8 [] (Combine 0);
Step 4 Equal 9 [2] Congruence;
Step 6 Equal 10 [3] Congruence;
Step 10 Equal 12 [] (Combine 0);
Step 6 Equal 12 [4;5] Rewrite;
Step 0 AtMost 12 [1;6] Rewrite;
Step 0 AtMost 10 [7] (Combine 13);
Step 0 AtMost 8 [] Assume;
Step 8 AtMost 8 [9] (Combine 14);
Step 9 Equal 8 [9] (Table table_abs_nonnegative [8]);
Step 8 AtMost 9 [10;11] Rewrite;
Step 8 Less 0 [] Assume;
Step 8 AtMost 15 [13] (Combine 18);
Step 8 AtMost 0 [13] (Combine 17);
Step 9 Equal 15 [15] (Table table_abs_nonpositive [8]);
Step 8 AtMost 9 [14;16] Rewrite;
Step 8 AtMost 9 [] (Cases 0 AtMost 8 12 17);
Step 0 AtMost 21 [8;18] (Combine 24);
Step 21 Equal 26 [] (Combine 0);
Step 0 AtMost 26 [19;20] Rewrite;
Step 15 AtMost 8 [9] (Combine 27);
Step 15 AtMost 9 [22;11] Rewrite;
Step 15 AtMost 15 [13] (Combine 28);
Step 15 AtMost 9 [24;16] Rewrite;
Step 15 AtMost 9 [] (Cases 0 AtMost 8 23 25);
Step 0 AtMost 30 [8;26] (Combine 33);
Step 30 Equal 35 [] (Combine 0);
Step 0 AtMost 35 [27;28] Rewrite;
Step 0 AtMost 37 [29] (Combine 38);
Step 42 AtMost 5 [] Assume;
Step 0 AtMost 43 [31] (Combine 43);
Step 41 Equal 45 [] (Combine 0);
Step 42 Equal 46 [33] Congruence;
Step 43 Equal 47 [34] Congruence;
Step 47 Equal 49 [] (Combine 0);
Step 43 Equal 49 [35;36] Rewrite;
Step 0 AtMost 49 [32;37] Rewrite;
Step 0 AtMost 47 [38] (Combine 50);
Step 0 AtMost 45 [] Assume;
Step 45 AtMost 45 [40] (Combine 51);
Step 46 Equal 45 [40] (Table table_abs_nonnegative [45]);
Step 45 AtMost 46 [41;42] Rewrite;
Step 45 Less 0 [] Assume;
Step 45 AtMost 52 [44] (Combine 54);
Step 45 AtMost 0 [44] (Combine 53);
Step 46 Equal 52 [46] (Table table_abs_nonpositive [45]);
Step 45 AtMost 46 [45;47] Rewrite;
Step 45 AtMost 46 [] (Cases 0 AtMost 45 43 48);
Step 0 AtMost 56 [39;49] (Combine 59);
Step 56 Equal 61 [] (Combine 0);
Step 0 AtMost 61 [50;51] Rewrite;
Step 52 AtMost 45 [40] (Combine 62);
Step 52 AtMost 46 [53;42] Rewrite;
Step 52 AtMost 52 [44] (Combine 63);
Step 52 AtMost 46 [55;47] Rewrite;
Step 52 AtMost 46 [] (Cases 0 AtMost 45 54 56);
Step 0 AtMost 65 [39;57] (Combine 68);
Step 65 Equal 70 [] (Combine 0);
Step 0 AtMost 70 [58;59] Rewrite;
Step 0 AtMost 72 [60] (Combine 73);
Step 0 AtMost 61 [] Assume;
Step 0 AtMost 5 [] (Combine 5);
Step 2 AtMost 40 [] Assume;
Step 40 AtMost 40 [64] (Combine 75);
Step 76 Equal 40 [64] (Table table_max_right [2;40]);
Step 40 AtMost 76 [65;66] Rewrite;
Step 40 Less 2 [] Assume;
Step 40 AtMost 2 [68] (Combine 78);
Step 76 Equal 2 [69] (Table table_max_left [2;40]);
Step 40 AtMost 76 [69;70] Rewrite;
Step 40 AtMost 76 [] (Cases 2 AtMost 40 67 71);
Step 0 AtMost 80 [62;63;72] (Combine 83);
Step 1 AtMost 39 [] Assume;
Step 84 Equal 39 [74] (Table table_max_right [1;39]);
Step 0 AtMost 85 [73;75] Rewrite;
Step 0 AtMost 26 [] Assume;
Step 2 AtMost 76 [64;66] Rewrite;
Step 2 AtMost 2 [68] (Combine 86);
Step 2 AtMost 76 [79;70] Rewrite;
Step 2 AtMost 76 [] (Cases 2 AtMost 40 78 80);
Step 0 AtMost 87 [77;63;81] (Combine 90);
Step 39 Less 1 [] Assume;
Step 39 AtMost 1 [83] (Combine 91);
Step 84 Equal 1 [84] (Table table_max_left [1;39]);
Step 0 AtMost 85 [82;85] Rewrite;
Step 0 AtMost 85 [] (Cases 1 AtMost 39 76 86);
Step 94 Equal 85 [] (Combine 0);
Step 0 AtMost 94 [87;88] Rewrite;
Step 0 AtMost 93 [] Assume;
Step 95 Equal 93 [90] (Table table_abs_nonnegative [93]);
Step 0 AtMost 96 [89;91] Rewrite;
Step 0 AtMost 72 [] Assume;
Step 69 AtMost 0 [93] (Combine 72);
Step 0 AtMost 70 [94] (Combine 70);
Step 72 Equal 70 [] (Combine 0);
Step 39 AtMost 39 [74] (Combine 98);
Step 39 AtMost 84 [97;75] Rewrite;
Step 39 AtMost 84 [84;85] Rewrite;
Step 39 AtMost 84 [] (Cases 1 AtMost 39 98 99);
Step 0 AtMost 100 [93;63;100] (Combine 103);
Step 0 AtMost 104 [101;66] Rewrite;
Step 0 AtMost 37 [] Assume;
Step 34 AtMost 0 [103] (Combine 37);
Step 0 AtMost 35 [104] (Combine 35);
Step 37 Equal 35 [] (Combine 0);
Step 1 AtMost 84 [74;75] Rewrite;
Step 1 AtMost 1 [83] (Combine 105);
Step 1 AtMost 84 [108;85] Rewrite;
Step 1 AtMost 84 [] (Cases 1 AtMost 39 107 109);
Step 0 AtMost 106 [103;63;110] (Combine 109);
Step 0 AtMost 104 [111;70] Rewrite;
Step 0 AtMost 104 [] (Cases 2 AtMost 40 102 112);
Step 110 AtMost 0 [113] (Combine 104);
Step 0 AtMost 111 [114] (Combine 111);
Step 113 Equal 111 [] (Combine 0);
Step 0 AtMost 113 [115;116] Rewrite;
Step 93 Less 0 [] Assume;
Step 93 AtMost 0 [118] (Combine 114);
Step 95 Equal 112 [119] (Table table_abs_nonpositive [93]);
Step 0 AtMost 96 [117;120] Rewrite;
Step 0 AtMost 96 [] (Cases 0 AtMost 93 92 121);
Step 115 AtMost 0 [122] (Combine 96);
Step 0 AtMost 116 [123] (Combine 116);
Step 117 Equal 93 [] (Combine 0);
Step 118 Equal 95 [125] Congruence;
Step 119 Equal 96 [126] Congruence;
Step 96 Equal 116 [] (Combine 0);
Step 119 Equal 116 [127;128] Rewrite;
Step 0 AtMost 119 [124;129] Rewrite;
Step 118 AtMost 5 [130] (Combine 119);
Step 118 AtMost 5 [21;30;52;61] (Instantiate [] 131)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [132] [] 0)). by_computation. Qed.
End sensitivity_max.
Check sensitivity_max.accepted.

Module sensitivity_query.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 0) (Letter 1))) (Literal 1)));(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 2) (Letter 3))) (Literal 1)))]
(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Apply2 Div (Apply2 Sub (Letter 0) (Letter 2)) (Literal 2)) (Apply2 Div (Apply2 Sub (Letter 1) (Letter 3)) (Literal 2)))) (Literal 1))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; F2 Sub 0 1; V0 0; V0 1; F2 Sub 3 4; F1 Abs 5; Z0 1; F2 Sub 7 6; F2 Sub 4 3; F1 Neg 9; F1 Abs 10;
F2 Sub 7 11; F2 Sub 11 7; F1 Neg 13; F2 Div 14 7; F2 Mul 0 10; F1 Neg 10; F2 Sub 0 10; F2 Mul 1 18; Z0 (-1); F2 Mul 20 10; F2 Add 7 21; F2 Sub 11 10;
F2 Mul 7 23; F2 Add 12 24; F2 Add 4 7; F2 Sub 26 3; F2 Mul 1 10; F2 Mul 0 18; F2 Mul 20 17; F2 Add 7 30; F2 Sub 11 17; F2 Mul 7 32; F2 Add 12 33; F2 Sub 9 7;
F1 Neg 35; F2 Add 3 7; F2 Sub 37 4; F2 Div 36 7; V0 2; V0 3; F2 Sub 40 41; F1 Abs 42; F2 Sub 7 43; F2 Sub 41 40; F1 Neg 45; F1 Abs 46;
F2 Sub 7 47; F2 Sub 47 7; F1 Neg 49; F2 Div 50 7; F2 Mul 0 46; F1 Neg 46; F2 Sub 0 46; F2 Mul 1 54; F2 Mul 20 46; F2 Add 7 56; F2 Sub 47 46; F2 Mul 7 58;
F2 Add 48 59; F2 Add 41 7; F2 Sub 61 40; F2 Mul 1 46; F2 Mul 0 54; F2 Mul 20 53; F2 Add 7 65; F2 Sub 47 53; F2 Mul 7 67; F2 Add 48 68; F2 Sub 45 7; F1 Neg 70;
F2 Add 40 7; F2 Sub 72 41; F2 Div 71 7; F2 Add 40 4; F2 Add 75 1; F2 Sub 76 41; F2 Sub 77 3; F2 Add 27 73; F2 Add 41 3; F2 Sub 80 40; F2 Sub 81 4; F2 Sub 82 1;
Q0 (-1) 2; F2 Mul 84 83; Q0 1 2; F2 Mul 86 82; F2 Sub 7 87; F1 Abs 87; F2 Sub 7 89; F2 Add 80 1; F2 Sub 91 40; F2 Sub 92 4; F2 Add 38 62; F2 Mul 86 93;
F1 Neg 87; F2 Sub 7 96; F2 Sub 0 87; F2 Sub 89 7; F1 Neg 99; F2 Sub 3 40; F2 Div 101 1; F2 Sub 4 41; F2 Div 103 1; F2 Sub 102 104; F1 Abs 105; F2 Sub 7 106]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 Unequal 0 [0] (Combine 2);
Step 6 AtMost 7 [] Assume;
Step 0 AtMost 8 [2] (Combine 8);
Step 5 Equal 10 [] (Combine 0);
Step 6 Equal 11 [4] Congruence;
Step 8 Equal 12 [5] Congruence;
Step 12 Equal 14 [] (Combine 0);
Step 8 Equal 14 [6;7] Rewrite;
Step 0 AtMost 14 [3;8] Rewrite;
Step 0 AtMost 12 [9] (Combine 15);
Step 0 AtMost 10 [] Assume;
Step 10 AtMost 10 [11] (Combine 16);
Step 11 Equal 10 [11] (Table table_abs_nonnegative [10]);
Step 10 AtMost 11 [12;13] Rewrite;
Step 10 Less 0 [] Assume;
Step 10 AtMost 17 [15] (Combine 19);
Step 10 AtMost 0 [15] (Combine 18);
Step 11 Equal 17 [17] (Table table_abs_nonpositive [10]);
Step 10 AtMost 11 [16;18] Rewrite;
Step 10 AtMost 11 [] (Cases 0 AtMost 10 14 19);
Step 0 AtMost 22 [10;20] (Combine 25);
Step 22 Equal 27 [] (Combine 0);
Step 0 AtMost 27 [21;22] Rewrite;
Step 17 AtMost 10 [11] (Combine 28);
Step 17 AtMost 11 [24;13] Rewrite;
Step 17 AtMost 17 [15] (Combine 29);
Step 17 AtMost 11 [26;18] Rewrite;
Step 17 AtMost 11 [] (Cases 0 AtMost 10 25 27);
Step 0 AtMost 31 [10;28] (Combine 34);
Step 31 Equal 36 [] (Combine 0);
Step 0 AtMost 36 [29;30] Rewrite;
Step 0 AtMost 38 [31] (Combine 39);
Step 43 AtMost 7 [] Assume;
Step 0 AtMost 44 [33] (Combine 44);
Step 42 Equal 46 [] (Combine 0);
Step 43 Equal 47 [35] Congruence;
Step 44 Equal 48 [36] Congruence;
Step 48 Equal 50 [] (Combine 0);
Step 44 Equal 50 [37;38] Rewrite;
Step 0 AtMost 50 [34;39] Rewrite;
Step 0 AtMost 48 [40] (Combine 51);
Step 0 AtMost 46 [] Assume;
Step 46 AtMost 46 [42] (Combine 52);
Step 47 Equal 46 [42] (Table table_abs_nonnegative [46]);
Step 46 AtMost 47 [43;44] Rewrite;
Step 46 Less 0 [] Assume;
Step 46 AtMost 53 [46] (Combine 55);
Step 46 AtMost 0 [46] (Combine 54);
Step 47 Equal 53 [48] (Table table_abs_nonpositive [46]);
Step 46 AtMost 47 [47;49] Rewrite;
Step 46 AtMost 47 [] (Cases 0 AtMost 46 45 50);
Step 0 AtMost 57 [41;51] (Combine 60);
Step 57 Equal 62 [] (Combine 0);
Step 0 AtMost 62 [52;53] Rewrite;
Step 53 AtMost 46 [42] (Combine 63);
Step 53 AtMost 47 [55;44] Rewrite;
Step 53 AtMost 53 [46] (Combine 64);
Step 53 AtMost 47 [57;49] Rewrite;
Step 53 AtMost 47 [] (Cases 0 AtMost 46 56 58);
Step 0 AtMost 66 [41;59] (Combine 69);
Step 66 Equal 71 [] (Combine 0);
Step 0 AtMost 71 [60;61] Rewrite;
Step 0 AtMost 73 [62] (Combine 74);
Step 0 AtMost 27 [] Assume;
Step 0 AtMost 73 [] Assume;
Step 0 AtMost 78 [64;65] (Combine 79);
Step 83 AtMost 0 [66] (Combine 78);
Step 0 AtMost 85 [67] (Combine 85);
Step 88 Equal 85 [] (Combine 0);
Step 0 AtMost 88 [68;69] Rewrite;
Step 0 AtMost 87 [] Assume;
Step 89 Equal 87 [71] (Table table_abs_nonnegative [87]);
Step 0 AtMost 90 [70;72] Rewrite;
Step 0 AtMost 38 [] Assume;
Step 0 AtMost 62 [] Assume;
Step 0 AtMost 93 [74;75] (Combine 94);
Step 0 AtMost 95 [76] (Combine 95);
Step 97 Equal 95 [] (Combine 0);
Step 0 AtMost 97 [77;78] Rewrite;
Step 87 Less 0 [] Assume;
Step 87 AtMost 0 [80] (Combine 98);
Step 89 Equal 96 [81] (Table table_abs_nonpositive [87]);
Step 0 AtMost 90 [79;82] Rewrite;
Step 0 AtMost 90 [] (Cases 0 AtMost 87 73 83);
Step 99 AtMost 0 [84] (Combine 90);
Step 0 AtMost 100 [85] (Combine 100);
Step 105 Equal 87 [] (Combine 0);
Step 106 Equal 89 [87] Congruence;
Step 107 Equal 90 [88] Congruence;
Step 90 Equal 100 [] (Combine 0);
Step 107 Equal 100 [89;90] Rewrite;
Step 0 AtMost 107 [86;91] Rewrite;
Step 106 AtMost 7 [92] (Combine 107);
Step 106 AtMost 7 [23;32;54;63] (Instantiate [] 93)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;94] [] 0)). by_computation. Qed.
End sensitivity_query.
Check sensitivity_query.accepted.

Module sensitivity_derived_loss.
Definition claim := Claim []%nat [] [0;1;2;3;4;5;6]%nat None [(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 1) (Letter 2))) (Literal 1)));(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 5) (Letter 6))) (Literal 1)));(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Letter 3) (Letter 4))) (Literal 1)))]
(Only (Atom AtMost (Apply1 Abs (Apply2 Sub (Apply2 Div (Apply2 Max (Apply2 Sub (Apply2 Sub (Letter 1) (Letter 3)) (Letter 0)) (Apply2 Sub (Letter 1) (Letter 5))) (Literal 2)) (Apply2 Div (Apply2 Max (Apply2 Sub (Apply2 Sub (Letter 2) (Letter 4)) (Letter 0)) (Apply2 Sub (Letter 2) (Letter 6))) (Literal 2)))) (Literal 1))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; F2 Sub 0 1; V0 1; V0 2; F2 Sub 3 4; F1 Abs 5; Z0 1; F2 Sub 7 6; F2 Sub 4 3; F1 Neg 9; F1 Abs 10;
F2 Sub 7 11; F2 Sub 11 7; F1 Neg 13; F2 Div 14 7; F2 Mul 0 10; F1 Neg 10; F2 Sub 0 10; F2 Mul 1 18; Z0 (-1); F2 Mul 20 10; F2 Add 7 21; F2 Sub 11 10;
F2 Mul 7 23; F2 Add 12 24; F2 Add 4 7; F2 Sub 26 3; F2 Mul 1 10; F2 Mul 0 18; F2 Mul 20 17; F2 Add 7 30; F2 Sub 11 17; F2 Mul 7 32; F2 Add 12 33; F2 Sub 9 7;
F1 Neg 35; F2 Add 3 7; F2 Sub 37 4; F2 Div 36 7; V0 5; V0 6; F2 Sub 40 41; F1 Abs 42; F2 Sub 7 43; F2 Sub 41 40; F1 Neg 45; F1 Abs 46;
F2 Sub 7 47; F2 Sub 47 7; F1 Neg 49; F2 Div 50 7; F2 Mul 0 46; F1 Neg 46; F2 Sub 0 46; F2 Mul 1 54; F2 Mul 20 46; F2 Add 7 56; F2 Sub 47 46; F2 Mul 7 58;
F2 Add 48 59; F2 Add 41 7; F2 Sub 61 40; F2 Mul 1 46; F2 Mul 0 54; F2 Mul 20 53; F2 Add 7 65; F2 Sub 47 53; F2 Mul 7 67; F2 Add 48 68; F2 Sub 45 7; F1 Neg 70;
F2 Add 40 7; F2 Sub 72 41; F2 Div 71 7; V0 3; V0 4; F2 Sub 75 76; F1 Abs 77; F2 Sub 7 78; F2 Sub 76 75; F1 Neg 80; F1 Abs 81; F2 Sub 7 82;
F2 Sub 82 7; F1 Neg 84; F2 Div 85 7; F2 Mul 0 81; F1 Neg 81; F2 Sub 0 81; F2 Mul 1 89; F2 Mul 20 81; F2 Add 7 91; F2 Sub 82 81; F2 Mul 7 93; F2 Add 83 94;
F2 Add 76 7; F2 Sub 96 75; F2 Mul 1 81; F2 Mul 0 89; F2 Mul 20 88; F2 Add 7 100; F2 Sub 82 88; F2 Mul 7 102; F2 Add 83 103; F2 Sub 80 7; F1 Neg 105; F2 Add 75 7;
F2 Sub 107 76; F2 Div 106 7; F2 Add 40 4; F2 Add 110 1; F2 Sub 111 41; F2 Sub 112 3; F2 Add 27 73; F2 Add 41 3; F2 Sub 115 40; F2 Sub 116 4; F2 Sub 117 1; F1 Neg 118;
F2 Sub 41 4; F1 Neg 120; F2 Add 121 40; F2 Add 122 1; F2 Sub 123 3; V0 0; F2 Add 76 125; F2 Sub 126 4; F1 Neg 127; F2 Sub 121 128; F2 Mul 0 129; F2 Max 128 121;
F2 Sub 128 121; F2 Mul 7 132; F2 Add 131 40; F2 Add 134 1; F2 Sub 135 3; F2 Sub 131 121; F2 Mul 7 137; F2 Add 124 138; F2 Add 131 1; F2 Sub 40 3; F1 Neg 141; F2 Sub 140 142;
F2 Add 75 125; F2 Sub 144 3; F1 Neg 145; F2 Max 146 142; F2 Sub 140 147; F2 Add 75 4; F2 Add 149 1; F2 Sub 150 76; F2 Sub 151 3; F2 Add 27 108; F2 Add 76 3; F2 Sub 154 75;
F2 Sub 155 4; F2 Sub 156 1; F1 Neg 157; F2 Add 128 75; F2 Add 159 125; F2 Add 160 1; F2 Sub 161 3; F2 Mul 0 132; F2 Add 131 75; F2 Add 164 125; F2 Add 165 1; F2 Sub 166 3;
F2 Sub 131 128; F2 Mul 7 168; F2 Add 162 169; F2 Sub 140 146; F2 Sub 146 142; Q0 1 2; F2 Mul 173 148; Q0 (-1) 2; F2 Sub 131 147; F2 Mul 175 176; F2 Sub 7 177; F1 Abs 177;
F2 Sub 7 179; F2 Add 115 1; F2 Sub 181 40; F2 Sub 182 4; F2 Add 38 62; F2 Add 142 41; F2 Add 185 1; F2 Sub 186 4; F2 Sub 142 146; F2 Mul 0 188; F2 Add 147 41; F2 Add 190 1;
F2 Sub 191 4; F2 Sub 147 142; F2 Mul 7 193; F2 Add 187 194; F2 Add 147 1; F2 Sub 196 121; F2 Sub 196 131; F2 Add 154 1; F2 Sub 199 75; F2 Sub 200 4; F2 Add 38 97; F2 Add 146 76;
F2 Add 203 125; F2 Add 204 1; F2 Sub 205 4; F2 Mul 0 172; F2 Add 147 76; F2 Add 208 125; F2 Add 209 1; F2 Sub 210 4; F2 Sub 147 146; F2 Mul 7 212; F2 Add 206 213; F2 Sub 196 128;
F2 Sub 176 1; F2 Mul 175 216; F1 Neg 177; F2 Sub 7 218; F2 Sub 0 177; F2 Sub 179 7; F1 Neg 221; F2 Sub 3 75; F2 Sub 223 125; F2 Sub 3 40; F2 Max 224 225; F2 Sub 4 76;
F2 Sub 227 125; F2 Sub 4 41; F2 Max 228 229; F2 Div 226 1; F2 Div 230 1; F2 Sub 231 232; F2 Div 147 1; F2 Div 131 1; F2 Sub 234 235; F1 Abs 233; F2 Sub 7 237]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 Unequal 0 [0] (Combine 2);
Step 6 AtMost 7 [] Assume;
Step 0 AtMost 8 [2] (Combine 8);
Step 5 Equal 10 [] (Combine 0);
Step 6 Equal 11 [4] Congruence;
Step 8 Equal 12 [5] Congruence;
Step 12 Equal 14 [] (Combine 0);
Step 8 Equal 14 [6;7] Rewrite;
Step 0 AtMost 14 [3;8] Rewrite;
Step 0 AtMost 12 [9] (Combine 15);
Step 0 AtMost 10 [] Assume;
Step 10 AtMost 10 [11] (Combine 16);
Step 11 Equal 10 [11] (Table table_abs_nonnegative [10]);
Step 10 AtMost 11 [12;13] Rewrite;
Step 10 Less 0 [] Assume;
Step 10 AtMost 17 [15] (Combine 19);
Step 10 AtMost 0 [15] (Combine 18);
Step 11 Equal 17 [17] (Table table_abs_nonpositive [10]);
Step 10 AtMost 11 [16;18] Rewrite;
Step 10 AtMost 11 [] (Cases 0 AtMost 10 14 19);
Step 0 AtMost 22 [10;20] (Combine 25);
Step 22 Equal 27 [] (Combine 0);
Step 0 AtMost 27 [21;22] Rewrite;
Step 17 AtMost 10 [11] (Combine 28);
Step 17 AtMost 11 [24;13] Rewrite;
Step 17 AtMost 17 [15] (Combine 29);
Step 17 AtMost 11 [26;18] Rewrite;
Step 17 AtMost 11 [] (Cases 0 AtMost 10 25 27);
Step 0 AtMost 31 [10;28] (Combine 34);
Step 31 Equal 36 [] (Combine 0);
Step 0 AtMost 36 [29;30] Rewrite;
Step 0 AtMost 38 [31] (Combine 39);
Step 43 AtMost 7 [] Assume;
Step 0 AtMost 44 [33] (Combine 44);
Step 42 Equal 46 [] (Combine 0);
Step 43 Equal 47 [35] Congruence;
Step 44 Equal 48 [36] Congruence;
Step 48 Equal 50 [] (Combine 0);
Step 44 Equal 50 [37;38] Rewrite;
Step 0 AtMost 50 [34;39] Rewrite;
Step 0 AtMost 48 [40] (Combine 51);
Step 0 AtMost 46 [] Assume;
Step 46 AtMost 46 [42] (Combine 52);
Step 47 Equal 46 [42] (Table table_abs_nonnegative [46]);
Step 46 AtMost 47 [43;44] Rewrite;
Step 46 Less 0 [] Assume;
Step 46 AtMost 53 [46] (Combine 55);
Step 46 AtMost 0 [46] (Combine 54);
Step 47 Equal 53 [48] (Table table_abs_nonpositive [46]);
Step 46 AtMost 47 [47;49] Rewrite;
Step 46 AtMost 47 [] (Cases 0 AtMost 46 45 50);
Step 0 AtMost 57 [41;51] (Combine 60);
Step 57 Equal 62 [] (Combine 0);
Step 0 AtMost 62 [52;53] Rewrite;
Step 53 AtMost 46 [42] (Combine 63);
Step 53 AtMost 47 [55;44] Rewrite;
Step 53 AtMost 53 [46] (Combine 64);
Step 53 AtMost 47 [57;49] Rewrite;
Step 53 AtMost 47 [] (Cases 0 AtMost 46 56 58);
Step 0 AtMost 66 [41;59] (Combine 69);
Step 66 Equal 71 [] (Combine 0);
Step 0 AtMost 71 [60;61] Rewrite;
Step 0 AtMost 73 [62] (Combine 74);
Step 78 AtMost 7 [] Assume;
Step 0 AtMost 79 [64] (Combine 79);
Step 77 Equal 81 [] (Combine 0);
Step 78 Equal 82 [66] Congruence;
Step 79 Equal 83 [67] Congruence;
Step 83 Equal 85 [] (Combine 0);
Step 79 Equal 85 [68;69] Rewrite;
Step 0 AtMost 85 [65;70] Rewrite;
Step 0 AtMost 83 [71] (Combine 86);
Step 0 AtMost 81 [] Assume;
Step 81 AtMost 81 [73] (Combine 87);
Step 82 Equal 81 [73] (Table table_abs_nonnegative [81]);
Step 81 AtMost 82 [74;75] Rewrite;
Step 81 Less 0 [] Assume;
Step 81 AtMost 88 [77] (Combine 90);
Step 81 AtMost 0 [77] (Combine 89);
Step 82 Equal 88 [79] (Table table_abs_nonpositive [81]);
Step 81 AtMost 82 [78;80] Rewrite;
Step 81 AtMost 82 [] (Cases 0 AtMost 81 76 81);
Step 0 AtMost 92 [72;82] (Combine 95);
Step 92 Equal 97 [] (Combine 0);
Step 0 AtMost 97 [83;84] Rewrite;
Step 88 AtMost 81 [73] (Combine 98);
Step 88 AtMost 82 [86;75] Rewrite;
Step 88 AtMost 88 [77] (Combine 99);
Step 88 AtMost 82 [88;80] Rewrite;
Step 88 AtMost 82 [] (Cases 0 AtMost 81 87 89);
Step 0 AtMost 101 [72;90] (Combine 104);
Step 101 Equal 106 [] (Combine 0);
Step 0 AtMost 106 [91;92] Rewrite;
Step 0 AtMost 108 [93] (Combine 109);
Step 0 AtMost 27 [] Assume;
Step 0 AtMost 73 [] Assume;
Step 0 AtMost 113 [95;96] (Combine 114);
Step 118 AtMost 0 [97] (Combine 113);
Step 0 AtMost 119 [98] (Combine 119);
Step 124 Equal 119 [] (Combine 0);
Step 0 AtMost 124 [99;100] Rewrite;
Step 0 AtMost 7 [] (Combine 7);
Step 128 AtMost 121 [] Assume;
Step 121 AtMost 121 [103] (Combine 130);
Step 131 Equal 121 [103] (Table table_max_right [128;121]);
Step 121 AtMost 131 [104;105] Rewrite;
Step 121 Less 128 [] Assume;
Step 121 AtMost 128 [107] (Combine 133);
Step 131 Equal 128 [108] (Table table_max_left [128;121]);
Step 121 AtMost 131 [108;109] Rewrite;
Step 121 AtMost 131 [] (Cases 128 AtMost 121 106 110);
Step 0 AtMost 136 [101;102;111] (Combine 139);
Step 143 Equal 136 [] (Combine 0);
Step 0 AtMost 143 [112;113] Rewrite;
Step 146 AtMost 142 [] Assume;
Step 147 Equal 142 [115] (Table table_max_right [146;142]);
Step 0 AtMost 148 [114;116] Rewrite;
Step 0 AtMost 108 [] Assume;
Step 0 AtMost 152 [95;118] (Combine 153);
Step 157 AtMost 0 [119] (Combine 152);
Step 0 AtMost 158 [120] (Combine 158);
Step 162 Equal 158 [] (Combine 0);
Step 0 AtMost 162 [121;122] Rewrite;
Step 128 AtMost 131 [103;105] Rewrite;
Step 128 AtMost 128 [107] (Combine 163);
Step 128 AtMost 131 [125;109] Rewrite;
Step 128 AtMost 131 [] (Cases 128 AtMost 121 124 126);
Step 0 AtMost 167 [123;102;127] (Combine 170);
Step 171 Equal 167 [] (Combine 0);
Step 0 AtMost 171 [128;129] Rewrite;
Step 142 Less 146 [] Assume;
Step 142 AtMost 146 [131] (Combine 172);
Step 147 Equal 146 [132] (Table table_max_left [146;142]);
Step 0 AtMost 148 [130;133] Rewrite;
Step 0 AtMost 148 [] (Cases 146 AtMost 142 117 134);
Step 0 AtMost 174 [135] (Combine 174);
Step 178 Equal 174 [] (Combine 0);
Step 0 AtMost 178 [136;137] Rewrite;
Step 0 AtMost 177 [] Assume;
Step 179 Equal 177 [139] (Table table_abs_nonnegative [177]);
Step 0 AtMost 180 [138;140] Rewrite;
Step 0 AtMost 38 [] Assume;
Step 0 AtMost 62 [] Assume;
Step 0 AtMost 183 [142;143] (Combine 184);
Step 187 Equal 183 [] (Combine 0);
Step 0 AtMost 187 [144;145] Rewrite;
Step 142 AtMost 142 [115] (Combine 189);
Step 142 AtMost 147 [147;116] Rewrite;
Step 142 AtMost 147 [132;133] Rewrite;
Step 142 AtMost 147 [] (Cases 146 AtMost 142 148 149);
Step 0 AtMost 192 [146;102;150] (Combine 195);
Step 197 Equal 192 [] (Combine 0);
Step 0 AtMost 197 [151;152] Rewrite;
Step 0 AtMost 198 [153;105] Rewrite;
Step 0 AtMost 97 [] Assume;
Step 0 AtMost 201 [142;155] (Combine 202);
Step 206 Equal 201 [] (Combine 0);
Step 0 AtMost 206 [156;157] Rewrite;
Step 146 AtMost 147 [115;116] Rewrite;
Step 146 AtMost 146 [131] (Combine 207);
Step 146 AtMost 147 [160;133] Rewrite;
Step 146 AtMost 147 [] (Cases 146 AtMost 142 159 161);
Step 0 AtMost 211 [158;102;162] (Combine 214);
Step 215 Equal 211 [] (Combine 0);
Step 0 AtMost 215 [163;164] Rewrite;
Step 0 AtMost 198 [165;109] Rewrite;
Step 0 AtMost 198 [] (Cases 128 AtMost 121 154 166);
Step 216 AtMost 0 [167] (Combine 198);
Step 0 AtMost 217 [168] (Combine 217);
Step 219 Equal 217 [] (Combine 0);
Step 0 AtMost 219 [169;170] Rewrite;
Step 177 Less 0 [] Assume;
Step 177 AtMost 0 [172] (Combine 220);
Step 179 Equal 218 [173] (Table table_abs_nonpositive [177]);
Step 0 AtMost 180 [171;174] Rewrite;
Step 0 AtMost 180 [] (Cases 0 AtMost 177 141 175);
Step 221 AtMost 0 [176] (Combine 180);
Step 0 AtMost 222 [177] (Combine 222);
Step 224 Equal 146 [] (Combine 0);
Step 225 Equal 142 [] (Combine 0);
Step 226 Equal 147 [179;180] Congruence;
Step 228 Equal 128 [] (Combine 0);
Step 229 Equal 121 [] (Combine 0);
Step 230 Equal 131 [182;183] Congruence;
Step 233 Equal 236 [181;184] Congruence;
Step 236 Equal 177 [] (Combine 0);
Step 233 Equal 177 [185;186] Rewrite;
Step 237 Equal 179 [187] Congruence;
Step 238 Equal 180 [188] Congruence;
Step 180 Equal 222 [] (Combine 0);
Step 238 Equal 222 [189;190] Rewrite;
Step 0 AtMost 238 [178;191] Rewrite;
Step 237 AtMost 7 [192] (Combine 238);
Step 237 AtMost 7 [23;32;54;63;85;94] (Instantiate [] 193)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;194] [] 0)). by_computation. Qed.
End sensitivity_derived_loss.
Check sensitivity_derived_loss.accepted.

Module lemma_14_repeats.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom Less (Literal 0) (Letter 2)) (Atom AtMost (Letter 2) (Letter 1))))]
(Only (And (And (Atom AtMost (Literal 1) (Apply1 Ceil (Apply2 Div (Apply2 Mul (Apply2 Mul (Literal 2) (Letter 0)) (Letter 2)) (Apply2 Mul (Literal 2) (Letter 1))))) (Atom Less (Apply1 Ceil (Apply2 Div (Apply2 Mul (Apply2 Mul (Literal 2) (Letter 0)) (Letter 2)) (Apply2 Mul (Literal 2) (Letter 1)))) (Apply2 Add (Apply2 Div (Apply2 Mul (Letter 0) (Letter 2)) (Letter 1)) (Literal 1)))) (And (Atom Unequal (Apply2 Mul (Literal 2) (Letter 1)) (Literal 0)) (Atom Unequal (Letter 1) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; V0 2; V0 1; F2 Sub 2 1; F2 Sub 1 2; F1 Neg 4; Z0 1; F1 Neg 1; F2 Div 7 6; F1 Neg 8; F2 Div 3 6; F2 Add 1 3;
Z0 2; F2 Mul 12 2; F2 Sub 0 13; F2 Sub 0 2; V0 0; F2 Mul 16 1; F2 Div 17 2; F1 Ceil 18; F2 Sub 19 0; F2 Sub 16 6; F2 Add 21 6; F2 Add 0 0;
F2 Sub 19 18; F2 Add 18 24; F2 Div 19 6; F2 Add 26 0; F2 Sub 19 6; F2 Sub 20 6; F2 Mul 12 16; F2 Mul 30 1; F2 Div 31 13; F1 Ceil 32; F2 Sub 33 6; F2 Add 18 6;
V0 3; F2 Sub 35 36; F2 Add 17 2; F2 Mul 36 2; F2 Sub 38 39; F2 Div 40 2; F2 Div 6 2; F2 Div 41 42; F2 Mul 2 36; F2 Sub 38 44; F2 Mul 2 19; F2 Sub 38 46;
F2 Sub 46 17; F2 Sub 48 2; F1 Neg 49; F2 Div 50 2; F2 Sub 35 33; F2 Sub 35 19]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 3 [1] (Combine 3);
Step 3 Equal 5 [] (Combine 0);
Step 0 AtMost 5 [2;3] Rewrite;
Step 0 Less 6 [] (Combine 6);
Step 9 AtMost 2 [2;5] (Combine 10);
Step 9 Equal 1 [] (Combine 0);
Step 0 Less 2 [0;1] (Combine 11);
Step 0 Less 2 [] Assume;
Step 0 Less 13 [9] (Combine 13);
Step 13 Unequal 0 [10] (Combine 14);
Step 13 Unequal 0 [8] (Instantiate [] 11);
Step 2 Unequal 0 [9] (Combine 15);
Step 2 Unequal 0 [8] (Instantiate [] 13);
Step 20 Integer 0 [] Whole;
Step 6 AtMost 16 [] Assume;
Step 0 Less 16 [16] (Combine 22);
Step 0 Less 18 [17;9;0] (Combine 18);
Step 18 AtMost 19 [] (Table table_ceil_lower [18]);
Step 23 Less 19 [18;19] (Combine 25);
Step 23 Equal 0 [] (Combine 0);
Step 0 Less 19 [20;21] Rewrite;
Step 0 AtMost 0 [] (Combine 0);
Step 0 Less 20 [22;23] (Combine 27);
Step 6 AtMost 20 [15;24] (Table table_integer_gap [20]);
Step 0 AtMost 28 [25] (Combine 29);
Step 6 AtMost 19 [26] (Combine 28);
Step 32 Equal 18 [9] (Combine 0);
Step 33 Equal 19 [28] Congruence;
Step 34 Equal 28 [29] Congruence;
Step 0 AtMost 34 [26;30] Rewrite;
Step 6 AtMost 33 [31] (Combine 34);
Step 6 AtMost 33 [8] (Instantiate [] 32);
Step 19 Less 35 [] (Table table_ceil_upper [18]);
Step 19 Equal 19 [] Congruence;
Step 36 Less 35 [] Assume;
Step 0 Less 37 [36] (Combine 37);
Step 37 Equal 41 [9] (Combine 0);
Step 0 Less 41 [37;38] Rewrite;
Step 0 Less 40 [39;9] (Combine 43);
Step 0 Less 40 [] Assume;
Step 45 Equal 40 [] (Combine 0);
Step 0 Less 45 [41;42] Rewrite;
Step 0 Less 45 [40] (Instantiate [] 43);
Step 19 Equal 36 [] Assume;
Step 0 Less 47 [44;45] Rewrite;
Step 0 Less 47 [34;35] (Instantiate [(36,19)] 46);
Step 49 Less 0 [47] (Combine 47);
Step 0 Less 51 [9;48] (Combine 51);
Step 52 Equal 53 [29] Congruence;
Step 53 Equal 51 [9] (Combine 0);
Step 52 Equal 51 [50;51] Rewrite;
Step 0 Less 52 [49;52] Rewrite;
Step 33 Less 35 [53] (Combine 52);
Step 33 Less 35 [8] (Instantiate [] 54)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [12;14;33;55] [] 0)). by_computation. Qed.
End lemma_14_repeats.
Check lemma_14_repeats.accepted.

Module lemma_14_rounds.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (And (Atom AtMost (Literal 0) (Letter 2)) (Atom AtMost (Letter 2) (Letter 0))));(Only (And (Atom AtMost (Literal 0) (Letter 3)) (Atom AtMost (Letter 3) (Letter 1))));(Only (Greater (Letter 1) (Literal 0)))]
(Only (And (Atom AtMost (Apply2 Add (Apply2 Div (Apply2 Mul (Letter 0) (Letter 3)) (Letter 1)) (Letter 2)) (Apply2 Mul (Literal 2) (Letter 0))) (Atom Unequal (Letter 1) (Literal 0)))).
Definition terms : list (list row) := [[
Z0 0; V0 1; F2 Sub 0 1; V0 2; V0 0; F2 Sub 4 3; F2 Sub 3 4; F1 Neg 6; F2 Add 3 5; V0 3; F2 Sub 1 9; F2 Sub 9 1;
F1 Neg 11; Z0 2; F2 Mul 13 4; F2 Mul 14 1; F2 Mul 4 9; F2 Sub 15 16; F2 Mul 1 3; F2 Sub 17 18; F2 Mul 1 5; F2 Mul 4 10; F2 Add 20 21; F2 Add 16 18;
F2 Sub 23 15; F1 Neg 24; F2 Div 25 1; F2 Div 16 1; F2 Add 27 3; F2 Sub 14 28]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 1 Unequal 0 [0] (Combine 2);
Step 3 AtMost 4 [] Assume;
Step 0 AtMost 5 [2] (Combine 5);
Step 5 Equal 7 [] (Combine 0);
Step 0 AtMost 7 [3;4] Rewrite;
Step 0 AtMost 3 [] Assume;
Step 0 AtMost 4 [6;2] (Combine 8);
Step 9 AtMost 1 [] Assume;
Step 0 AtMost 10 [8] (Combine 10);
Step 10 Equal 12 [] (Combine 0);
Step 0 AtMost 12 [9;10] Rewrite;
Step 0 AtMost 5 [] Assume;
Step 0 AtMost 4 [] Assume;
Step 0 AtMost 10 [] Assume;
Step 0 AtMost 19 [0;12;13;14] (Combine 22);
Step 24 AtMost 0 [15] (Combine 19);
Step 0 AtMost 26 [0;16] (Combine 26);
Step 29 Equal 26 [0] (Combine 0);
Step 0 AtMost 29 [17;18] Rewrite;
Step 28 AtMost 14 [19] (Combine 29);
Step 28 AtMost 14 [3;7;9] (Instantiate [] 20)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;21] [] 0)). by_computation. Qed.
End lemma_14_rounds.
Check lemma_14_rounds.accepted.

Module lemma_14_added_variance.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom Less (Literal 0) (Letter 2)) (Atom AtMost (Letter 2) (Letter 1))))]
(Only (And (AtLeast (Apply2 Sub (Apply2 Div (Literal 1) (Apply2 Mul (Literal 2) (Letter 2))) (Apply2 Div (Apply2 Mul (Literal 2) (Letter 0)) (Apply2 Mul (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 1)) (Apply1 Ceil (Apply2 Div (Apply2 Mul (Apply2 Mul (Literal 2) (Letter 0)) (Letter 2)) (Apply2 Mul (Literal 2) (Letter 1))))))) (Literal 0)) (And (Atom Unequal (Apply2 Mul (Literal 2) (Letter 2)) (Literal 0)) (And (Atom Unequal (Apply2 Mul (Literal 2) (Letter 1)) (Literal 0)) (Atom Unequal (Apply2 Mul (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 1)) (Apply1 Ceil (Apply2 Div (Apply2 Mul (Apply2 Mul (Literal 2) (Letter 0)) (Letter 2)) (Apply2 Mul (Literal 2) (Letter 1))))) (Literal 0)))))).
Definition terms : list (list row) := [[
Z0 0; V0 2; Z0 2; F2 Mul 2 1; F2 Sub 0 3; V0 1; F2 Sub 5 1; F2 Sub 1 5; F1 Neg 7; Z0 1; F1 Neg 1; F2 Div 10 9;
F1 Neg 11; F2 Div 6 9; F2 Add 1 6; F2 Mul 2 5; F2 Sub 0 15; V0 0; F2 Mul 17 1; F2 Div 18 5; F1 Ceil 19; F2 Sub 20 0; F2 Sub 17 9; F2 Add 22 9;
F2 Add 0 0; F2 Sub 20 19; F2 Add 19 25; F2 Div 20 9; F2 Add 27 0; F2 Sub 20 9; F2 Sub 21 9; Z0 4; F2 Mul 31 5; F2 Mul 32 20; F2 Mul 2 17; F2 Mul 34 1;
F2 Div 35 15; F1 Ceil 36; F2 Mul 2 2; F2 Mul 38 5; F2 Mul 39 37; F2 Mul 39 20; F2 Sub 0 40; V0 3; F2 Sub 43 19; F2 Mul 43 5; F2 Sub 18 45; F1 Neg 46;
F2 Div 47 5; F2 Sub 45 18; F2 Div 9 5; F2 Div 48 50; F2 Mul 5 43; F2 Sub 52 18; F2 Mul 5 20; F2 Sub 54 18; Q0 1 2; F2 Mul 56 55; F2 Mul 5 1; F2 Mul 58 20;
F2 Div 57 59; F2 Div 9 3; F2 Div 34 40; F2 Sub 61 62; F2 Div 34 33; F2 Sub 61 64]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 0 Less 3 [0] (Combine 3);
Step 3 Unequal 0 [1] (Combine 4);
Step 1 AtMost 5 [] Assume;
Step 0 AtMost 6 [3] (Combine 6);
Step 6 Equal 8 [] (Combine 0);
Step 0 AtMost 8 [4;5] Rewrite;
Step 0 Less 9 [] (Combine 9);
Step 12 AtMost 5 [4;7] (Combine 13);
Step 12 Equal 1 [] (Combine 0);
Step 0 Less 5 [0;3] (Combine 14);
Step 0 Less 5 [] Assume;
Step 0 Less 15 [11] (Combine 15);
Step 15 Unequal 0 [12] (Combine 16);
Step 15 Unequal 0 [10] (Instantiate [] 13);
Step 21 Integer 0 [] Whole;
Step 9 AtMost 17 [] Assume;
Step 0 Less 17 [16] (Combine 23);
Step 0 Less 19 [17;11;0] (Combine 19);
Step 19 AtMost 20 [] (Table table_ceil_lower [19]);
Step 24 Less 20 [18;19] (Combine 26);
Step 24 Equal 0 [] (Combine 0);
Step 0 Less 20 [20;21] Rewrite;
Step 0 AtMost 0 [] (Combine 0);
Step 0 Less 21 [22;23] (Combine 28);
Step 9 AtMost 21 [15;24] (Table table_integer_gap [21]);
Step 0 AtMost 29 [25] (Combine 30);
Step 9 AtMost 20 [26] (Combine 29);
Step 0 Less 33 [11;22] (Combine 33);
Step 36 Equal 19 [11] (Combine 0);
Step 37 Equal 20 [29] Congruence;
Step 40 Equal 41 [30] Congruence;
Step 41 Equal 33 [] (Combine 0);
Step 40 Equal 33 [31;32] Rewrite;
Step 0 Less 40 [28;33] Rewrite;
Step 40 Unequal 0 [34] (Combine 42);
Step 40 Unequal 0 [10] (Instantiate [] 35);
Step 19 AtMost 43 [] Assume;
Step 0 AtMost 44 [37] (Combine 44);
Step 44 Equal 48 [11] (Combine 0);
Step 0 AtMost 48 [38;39] Rewrite;
Step 0 AtMost 49 [40;11] (Combine 51);
Step 0 AtMost 49 [] Assume;
Step 46 AtMost 0 [42] (Combine 49);
Step 0 AtMost 47 [43] (Combine 47);
Step 53 Equal 47 [] (Combine 0);
Step 0 AtMost 53 [44;45] Rewrite;
Step 0 AtMost 53 [41] (Instantiate [] 46);
Step 0 AtMost 55 [19] (Instantiate [(43,20)] 47);
Step 0 AtMost 60 [11;0;22;48] (Combine 60);
Step 63 Equal 65 [33] Congruence;
Step 65 Equal 60 [0;11;22] (Combine 0);
Step 63 Equal 60 [50;51] Rewrite;
Step 0 AtMost 63 [49;52] Rewrite;
Step 0 AtMost 63 [10] (Instantiate [] 53)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;14;36;54] [] 0)). by_computation. Qed.
End lemma_14_added_variance.
Check lemma_14_added_variance.accepted.

Module lemma_14_total_variance.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom Less (Literal 0) (Letter 3)) (Atom AtMost (Letter 3) (Letter 2))));(Only (AtLeast (Letter 1) (Literal 1)))]
(Only (And (Atom Equal (Apply2 Add (Apply2 Div (Apply2 Mul (Letter 1) (Apply2 Div (Apply2 Mul (Literal 2) (Letter 0)) (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 2)))) (NaturalPower (Letter 1) 2)) (Apply2 Sub (Apply2 Div (Literal 1) (Apply2 Mul (Literal 2) (Letter 3))) (Apply2 Div (Apply2 Mul (Literal 2) (Letter 0)) (Apply2 Mul (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 2)) (Letter 1))))) (Apply2 Div (Literal 1) (Apply2 Mul (Literal 2) (Letter 3)))) (And (Atom Unequal (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 2)) (Literal 0)) (And (Atom Unequal (NaturalPower (Letter 1) 2) (Literal 0)) (And (Atom Unequal (Apply2 Mul (Literal 2) (Letter 3)) (Literal 0)) (Atom Unequal (Apply2 Mul (Apply2 Mul (Apply2 Mul (Literal 2) (Literal 2)) (Letter 2)) (Letter 1)) (Literal 0))))))).
Definition terms : list (list row) := [[
Z0 0; V0 3; V0 2; F2 Sub 2 1; F2 Sub 1 2; F1 Neg 4; Z0 1; F1 Neg 1; F2 Div 7 6; F1 Neg 8; F2 Div 3 6; F2 Add 1 3;
Z0 4; F2 Mul 12 2; Z0 2; F2 Mul 14 14; F2 Mul 15 2; F2 Sub 0 16; V0 1; F2 Sub 18 6; F2 Add 19 6; F2 Pow 18 14; F2 Sub 0 21; F2 Mul 14 1;
F2 Sub 0 23; F2 Mul 12 18; F2 Mul 25 2; F2 Mul 16 18; F2 Sub 0 27; V0 0; F2 Mul 14 29; F2 Div 30 16; F2 Mul 18 31; F2 Div 32 21; F2 Div 6 23; F2 Div 30 27;
F2 Sub 34 35; F2 Add 33 36; F2 Sub 37 34; F2 Div 30 13; F2 Mul 18 39; F2 Div 40 21; F2 Div 30 26; F2 Sub 34 42; F2 Add 41 43; F2 Sub 44 34; F1 Neg 38]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 3 [1] (Combine 3);
Step 3 Equal 5 [] (Combine 0);
Step 0 AtMost 5 [2;3] Rewrite;
Step 0 Less 6 [] (Combine 6);
Step 9 AtMost 2 [2;5] (Combine 10);
Step 9 Equal 1 [] (Combine 0);
Step 0 Less 2 [0;1] (Combine 11);
Step 0 Less 2 [] Assume;
Step 0 Less 13 [9] (Combine 13);
Step 16 Equal 13 [] (Combine 0);
Step 0 Less 16 [10;11] Rewrite;
Step 16 Unequal 0 [12] (Combine 17);
Step 16 Unequal 0 [8] (Instantiate [] 13);
Step 6 AtMost 18 [] Assume;
Step 0 Less 18 [15] (Combine 20);
Step 0 Less 21 [16] (Combine 21);
Step 21 Unequal 0 [17] (Combine 22);
Step 0 Less 23 [0] (Combine 23);
Step 23 Unequal 0 [19] (Combine 24);
Step 0 Less 26 [16;9] (Combine 26);
Step 27 Equal 26 [] (Combine 0);
Step 0 Less 27 [21;22] Rewrite;
Step 27 Unequal 0 [23] (Combine 28);
Step 27 Unequal 0 [8] (Instantiate [] 24);
Step 38 Equal 45 [11;22] Congruence;
Step 45 Equal 0 [9;16;0] (Combine 0);
Step 38 Equal 0 [26;27] Rewrite;
Step 37 Equal 34 [28] (Combine 46);
Step 37 Equal 34 [8] (Instantiate [] 29)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [14;18;20;25;30] [] 0)). by_computation. Qed.
End lemma_14_total_variance.
Check lemma_14_total_variance.accepted.
