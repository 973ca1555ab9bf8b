(* Written by `verify coq`, format 1. *)

From Coq Require Import List ZArith Uint63.
From Bignums Require Import BigN BigZ.
From Verify.Library Require Import Terms Table Rules Claims.
Import ListNotations.
Open Scope uint63_scope.

Module xi_positive.
Definition function0 (x0 : term) (x1 : term) (x2 : term) := (Apply2 Mul (Apply2 Mul (Apply2 Div (Literal 1000) (Apply1 Sqrt x1)) (NaturalPower (Apply2 Add (Literal 1) (Apply1 Log2 x0)) 10)) (Apply1 Log2 (Apply2 Div (Apply2 Mul (Literal 1000) (Apply2 Add x0 (Literal 1))) x2))).
Definition defined0 (x0 : term) (x1 : term) (x2 : term) := (And (Atom AtMost (Literal 0) x1) (And (Atom Unequal (Apply1 Sqrt x1) (Literal 0)) (And (Atom Less (Literal 0) x0) (And (Atom Unequal x2 (Literal 0)) (Atom Less (Literal 0) (Apply2 Div (Apply2 Mul (Literal 1000) (Apply2 Add x0 (Literal 1))) x2)))))).
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom Less (Literal 0) (Letter 1)) (Atom Less (Letter 1) (Ratio 1 1000))));(Only (Greater (Letter 2) (Literal 0)))]
(Only (And (Greater (function0 (Letter 0) (Letter 2) (Letter 1)) (Literal 0)) (defined0 (Letter 0) (Letter 2) (Letter 1)))).
Definition terms : list (list row) := [[
Z0 0; V0 2; F1 Sqrt 1; F2 Sub 0 2; Z0 1; V0 0; F2 Sub 5 4; F2 Add 6 4; V0 1; F2 Sub 0 8; F2 Add 5 4; Z0 1000;
F2 Mul 11 10; F2 Div 12 8; Z0 2; F1 Ln 14; Z0 10; F1 Ln 5; F2 Add 17 15; F1 Ln 18; F2 Mul 16 19; F1 Exp 20; Q0 693147 1000000; F2 Div 4 4;
F2 Add 4 4; F2 Mul 23 6; F1 Ln 10; F2 Sub 15 22; F2 Sub 26 15; F2 Add 27 28; F2 Sub 26 22; F2 Add 30 22; Q0 1 1000; F1 Ln 8; F1 Ln 32; Z0 5;
Z0 3; F2 Pow 14 36; F2 Pow 35 36; F2 Mul 37 38; F2 Div 4 39; F1 Ln 40; F1 Ln 4; F1 Ln 39; F2 Sub 42 43; F1 Ln 37; F1 Ln 38; F2 Add 45 46;
F2 Mul 36 15; F1 Ln 35; F2 Mul 36 49; F2 Add 48 50; F2 Sub 42 51; F2 Sub 0 51; Z0 (-3); F2 Add 49 15; F2 Mul 54 55; Q0 (-69077) 10000; F2 Sub 56 33; F2 Sub 57 56;
F2 Add 58 59; F2 Sub 57 33; Q0 69077 10000; F2 Add 61 62; F2 Add 26 50; F2 Add 64 48; F2 Sub 65 33; F1 Neg 33; F2 Add 26 67; F2 Add 68 50; F2 Add 69 48; F2 Mul 11 21;
F2 Mul 71 66; Z0 11; F2 Pow 15 73; F2 Mul 74 2; F2 Div 72 75; F1 Log2 5; F2 Div 17 15; F2 Add 4 77; F2 Add 4 78; F2 Div 18 15; F2 Pow 79 16; F2 Pow 81 16;
F1 Ln 81; F2 Mul 16 84; F1 Exp 85; F1 Ln 15; F2 Sub 19 87; F2 Mul 16 88; F1 Exp 89; Z0 (-10); F2 Mul 91 87; F2 Add 20 92; F1 Exp 93; F1 Exp 92;
F2 Mul 21 95; Z0 (-1); F2 Mul 16 87; F2 Mul 97 98; F1 Exp 99; F1 Exp 98; F2 Pow 101 97; F1 Exp 87; F2 Pow 103 16; F2 Pow 15 16; F2 Pow 105 97; F2 Div 4 105;
F2 Mul 21 107; F2 Div 21 105; F1 Log2 13; F1 Ln 13; F2 Div 111 15; F2 Mul 39 10; F2 Div 113 8; F1 Ln 114; F1 Ln 113; F2 Sub 116 33; F2 Add 43 26; F2 Add 51 26;
F2 Sub 119 33; F2 Div 66 15; F2 Div 11 2; F2 Mul 122 82; F2 Mul 123 110; F2 Mul 122 109; F2 Mul 125 121]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 0 AtMost 1 [0] (Combine 1);
Step 0 Less 2 [0] (Table table_sqrt_positive [1]);
Step 2 Unequal 0 [2] (Combine 3);
Step 4 AtMost 5 [] Assume;
Step 0 Less 5 [4] (Combine 7);
Step 0 Less 8 [] Assume;
Step 8 Unequal 0 [6] (Combine 9);
Step 0 Less 10 [5] (Combine 10);
Step 0 Less 13 [6;8] (Combine 13);
Step 0 Less 15 [] (Enclose false 64 0 0 []);
Step 0 Less 21 [] (Table table_exp_positive [20]);
Step 22 Less 15 [] (Enclose false 64 0 0 []);
Step 0 Less 14 [] (Combine 14);
Step 0 Less 23 [] (Enclose false 64 0 0 []);
Step 24 AtMost 10 [4;14] (Combine 25);
Step 24 Equal 14 [] (Combine 0);
Step 14 AtMost 10 [15;16] Rewrite;
Step 15 AtMost 26 [13;17] (Table table_ln_monotone [14;10]);
Step 22 Less 26 [12;18] (Combine 29);
Step 0 Less 26 [19] (Combine 31);
Step 8 Less 32 [] Assume;
Step 33 Less 34 [6;21] (Table table_ln_increasing [8;32]);
Step 0 Less 35 [] (Combine 35);
Step 32 Equal 40 [13;23] (Combine 0);
Step 34 Equal 41 [24] Congruence;
Step 0 Less 4 [] (Combine 4);
Step 0 Less 39 [] (Combine 39);
Step 41 Equal 44 [26;27] (Table table_ln_quotient [4;39]);
Step 0 Less 37 [] (Combine 37);
Step 0 Less 38 [] (Combine 38);
Step 43 Equal 47 [29;30] (Table table_ln_product [37;38]);
Step 45 Equal 48 [13] (Table table_ln_power [14;36]);
Step 46 Equal 50 [23] (Table table_ln_power [35;36]);
Step 43 Equal 51 [31;32;33] Rewrite;
Step 41 Equal 52 [28;34] Rewrite;
Step 34 Equal 52 [25;35] Rewrite;
Step 42 Equal 0 [] (Table table_ln_one []);
Step 52 Equal 53 [37] Congruence;
Step 53 Equal 56 [] (Combine 0);
Step 52 Equal 56 [38;39] Rewrite;
Step 34 Equal 56 [36;40] Rewrite;
Step 33 Less 56 [22;41] Rewrite;
Step 56 Less 57 [] (Enclose false 64 0 0 []);
Step 33 Less 57 [42;43] (Combine 60);
Step 33 Less 0 [44] (Combine 63);
Step 0 Less 49 [] (Enclose false 64 0 0 []);
Step 0 Less 66 [20;45;46;10] (Combine 70);
Step 0 Less 76 [10;2;11;47] (Combine 76);
Step 77 Equal 78 [] (Table table_log2 [5]);
Step 79 Equal 80 [49] Congruence;
Step 80 Equal 81 [10] (Combine 0);
Step 79 Equal 81 [50;51] Rewrite;
Step 82 Equal 83 [52] Congruence;
Step 42 AtMost 17 [26;4] (Table table_ln_monotone [4;5]);
Step 0 AtMost 17 [54;37] Rewrite;
Step 0 Less 18 [55;10] (Combine 18);
Step 0 Less 81 [10;56] (Combine 81);
Step 83 Equal 86 [57] (Table table_power_exp [81;16]);
Step 82 Equal 86 [53;58] Rewrite;
Step 84 Equal 88 [56;10] (Table table_ln_quotient [18;15]);
Step 85 Equal 89 [60] Congruence;
Step 86 Equal 90 [61] Congruence;
Step 89 Equal 93 [] (Combine 0);
Step 90 Equal 94 [63] Congruence;
Step 94 Equal 96 [] (Table table_exp_sum [20;92]);
Step 90 Equal 96 [64;65] Rewrite;
Step 86 Equal 96 [62;66] Rewrite;
Step 92 Equal 99 [] (Combine 0);
Step 95 Equal 100 [68] Congruence;
Step 100 Equal 102 [] (Table table_exp_multiple [98;97]);
Step 95 Equal 102 [69;70] Rewrite;
Step 101 Equal 104 [] (Table table_exp_multiple [87;16]);
Step 103 Equal 15 [10] (Table table_exp_ln [15]);
Step 104 Equal 105 [73] Congruence;
Step 101 Equal 105 [72;74] Rewrite;
Step 102 Equal 106 [75] Congruence;
Step 106 Equal 107 [10] (Combine 0);
Step 102 Equal 107 [76;77] Rewrite;
Step 95 Equal 107 [71;78] Rewrite;
Step 96 Equal 108 [79] Congruence;
Step 108 Equal 109 [10] (Combine 0);
Step 96 Equal 109 [80;81] Rewrite;
Step 86 Equal 109 [67;82] Rewrite;
Step 82 Equal 109 [59;83] Rewrite;
Step 110 Equal 112 [] (Table table_log2 [13]);
Step 13 Equal 114 [13;23;6;8] (Combine 0);
Step 111 Equal 115 [86] Congruence;
Step 0 Less 113 [8] (Combine 113);
Step 115 Equal 117 [88;6] (Table table_ln_quotient [113;8]);
Step 116 Equal 118 [27;8] (Table table_ln_product [39;10]);
Step 116 Equal 119 [90;34] Rewrite;
Step 115 Equal 120 [89;91] Rewrite;
Step 111 Equal 120 [87;92] Rewrite;
Step 120 Equal 66 [] (Combine 0);
Step 111 Equal 66 [93;94] Rewrite;
Step 112 Equal 121 [95] Congruence;
Step 110 Equal 121 [85;96] Rewrite;
Step 124 Equal 126 [84;97] Congruence;
Step 126 Equal 76 [2;10] (Combine 0);
Step 124 Equal 76 [98;99] Rewrite;
Step 0 Less 124 [48;100] Rewrite]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;3;5;7;9;101] [] 0)). by_computation. Qed.
End xi_positive.
Check xi_positive.accepted.

Module lemma_12_least_loss.
Definition claim := Claim []%nat [] [0;1;2;3;4]%nat None [(Only (Greater (Letter 4) (Literal 0)));(Only (And (Atom AtMost (Literal 0) (Letter 1)) (Atom AtMost (Letter 1) (Letter 0))));(Only (Atom AtMost (Apply2 Sub (Letter 2) (Apply2 Mul (Letter 1) (Letter 4))) (Letter 3)))]
(Only (And (Atom AtMost (Apply2 Sub (Apply2 Sub (Letter 2) (Letter 3)) (Apply2 Mul (Apply2 Add (Letter 0) (Apply1 Sqrt (Letter 0))) (Letter 4))) (Apply2 Mul (Apply1 Neg (Apply1 Sqrt (Letter 0))) (Letter 4))) (Atom AtMost (Literal 0) (Letter 0)))).
Definition terms : list (list row) := [[
Z0 0; V0 1; V0 0; F2 Sub 2 1; F2 Sub 1 2; F1 Neg 4; Z0 1; F1 Neg 1; F2 Div 7 6; F1 Neg 8; F2 Div 3 6; F2 Add 1 3;
V0 2; V0 4; F2 Mul 1 13; F2 Sub 12 14; V0 3; F2 Sub 16 15; F2 Add 14 16; F2 Sub 18 12; F2 Mul 2 13; F2 Add 20 16; F2 Sub 21 12; F2 Mul 13 3;
F2 Add 23 19; F1 Sqrt 2; F1 Neg 25; F2 Mul 26 13; F2 Sub 12 16; F2 Add 2 25; F2 Mul 29 13; F2 Sub 28 30; F2 Sub 27 31]].
Definition steps : list (list step) := [[
Step 0 AtMost 1 [] Assume;
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 3 [1] (Combine 3);
Step 3 Equal 5 [] (Combine 0);
Step 0 AtMost 5 [2;3] Rewrite;
Step 0 Less 6 [] (Combine 6);
Step 9 AtMost 2 [2;5] (Combine 10);
Step 9 Equal 1 [] (Combine 0);
Step 0 AtMost 2 [0;1] (Combine 11);
Step 15 AtMost 16 [] Assume;
Step 0 AtMost 17 [9] (Combine 17);
Step 17 Equal 19 [] (Combine 0);
Step 0 AtMost 19 [10;11] Rewrite;
Step 0 Less 13 [] Assume;
Step 0 AtMost 3 [] Assume;
Step 0 AtMost 19 [] Assume;
Step 0 AtMost 22 [13;14;15] (Combine 24);
Step 32 Equal 22 [] (Combine 0);
Step 0 AtMost 32 [16;17] Rewrite;
Step 31 AtMost 27 [18] (Combine 32);
Step 31 AtMost 27 [2;12] (Instantiate [] 19)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [8;20] [] 0)). by_computation. Qed.
End lemma_12_least_loss.
Check lemma_12_least_loss.accepted.

Module lemma_12_singleton.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (Atom AtMost (Literal 0) (Letter 0)));(Only (AtLeast (Apply2 Add (Letter 1) (Apply1 Ceil (Apply1 Sqrt (Letter 0)))) (Letter 0)))]
(Only (And (AtLeast (Apply2 Div (Apply2 Mul (Apply2 Div (Literal 1) (Letter 0)) (Apply2 Pow (Literal 2) (Letter 1))) (Apply2 Pow (Literal 2) (Letter 0))) (Apply2 Div (Apply2 Mul (Apply2 Div (Literal 1) (Letter 0)) (Literal 1)) (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))))) (And (Atom Unequal (Letter 0) (Literal 0)) (And (Atom Unequal (Apply2 Pow (Literal 2) (Letter 0)) (Literal 0)) (And (Atom AtMost (Literal 0) (Letter 0)) (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))) (Literal 0))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; V0 0; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; Z0 2; V0 1; F1 Ln 6; F2 Mul 8 2; F1 Exp 9; F2 Pow 6 2;
F2 Mul 2 8; F1 Exp 12; F2 Sub 0 11; F1 Sqrt 2; F2 Add 15 1; F2 Mul 8 15; F1 Exp 17; F2 Mul 6 18; F2 Pow 6 16; F2 Mul 16 8; F1 Exp 21; F2 Mul 8 16;
F1 Exp 23; F2 Add 17 8; F1 Exp 25; F1 Exp 8; F2 Mul 18 27; F2 Mul 18 6; F2 Sub 0 20; F1 Ceil 15; F2 Add 7 31; F2 Sub 32 2; F2 Add 31 7; F2 Sub 34 2;
V0 2; F2 Sub 16 36; F2 Add 36 7; F2 Sub 38 2; F2 Sub 7 2; F2 Div 40 1; F1 Neg 41; F2 Div 39 1; F1 Neg 40; F2 Div 16 1; F2 Div 37 1; F2 Sub 36 44;
F2 Add 47 37; F2 Sub 16 44; F2 Add 15 7; F2 Add 50 1; F2 Sub 51 2; F2 Sub 16 2; F1 Neg 53; F2 Mul 8 54; F2 Mul 8 53; F1 Neg 56; F1 Exp 55; F1 Exp 57;
Z0 (-1); F2 Mul 60 8; F2 Mul 61 15; F2 Add 9 61; F2 Add 62 63; F1 Exp 64; F1 Exp 62; F1 Exp 63; F2 Mul 66 67; F1 Neg 17; F1 Exp 69; F2 Mul 60 17;
F1 Exp 71; F2 Pow 18 60; F2 Div 1 18; F2 Mul 8 3; F1 Exp 75; F1 Exp 61; F2 Mul 10 77; F1 Neg 8; F1 Exp 79; F2 Pow 27 60; F2 Pow 6 60; Q0 1 2;
F2 Mul 10 83; F2 Mul 83 10; F2 Mul 74 85; F2 Div 85 18; F2 Mul 6 58; F2 Mul 88 18; F2 Sub 89 10; F2 Mul 6 87; F2 Mul 91 18; F2 Sub 92 10; F2 Div 53 1; F1 Neg 94;
F2 Div 52 1; F2 Sub 7 54; F2 Mul 8 7; F1 Exp 98; F2 Mul 6 8; F2 Mul 100 99; F2 Mul 101 18; F2 Mul 99 8; F2 Mul 6 103; F2 Mul 104 18; F2 Mul 6 99; F2 Mul 106 18;
F2 Sub 107 10; F2 Sub 108 90; F2 Add 90 109; F2 Mul 83 108; F2 Mul 2 10; F2 Mul 112 18; F2 Div 111 113; F2 Pow 6 7; F2 Mul 7 8; F1 Exp 116; F2 Div 1 2; F2 Mul 118 115;
F2 Div 119 11; F2 Mul 118 1; F2 Div 121 20; F2 Sub 120 122; F2 Mul 118 99; F2 Div 124 10; F2 Div 121 19; F2 Sub 125 126]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 0 Less 6 [] (Combine 6);
Step 6 HasPower 7 [3] (Table table_power_defined_positive [6;7]);
Step 6 HasPower 2 [3] (Table table_power_defined_positive [6;2]);
Step 0 Less 10 [] (Table table_exp_positive [9]);
Step 11 Equal 13 [3] (Table table_power_exp [6;2]);
Step 12 Equal 9 [] (Combine 0);
Step 13 Equal 10 [8] Congruence;
Step 11 Equal 10 [7;9] Rewrite;
Step 0 Less 11 [6;10] Rewrite;
Step 11 Unequal 0 [11] (Combine 14);
Step 0 AtMost 2 [] Assume;
Step 6 HasPower 16 [3] (Table table_power_defined_positive [6;16]);
Step 0 Less 18 [] (Table table_exp_positive [17]);
Step 0 Less 19 [15] (Combine 19);
Step 20 Equal 22 [3] (Table table_power_exp [6;16]);
Step 21 Equal 23 [] (Combine 0);
Step 22 Equal 24 [18] Congruence;
Step 23 Equal 25 [] (Combine 0);
Step 24 Equal 26 [20] Congruence;
Step 26 Equal 28 [] (Table table_exp_sum [17;8]);
Step 24 Equal 28 [21;22] Rewrite;
Step 22 Equal 28 [19;23] Rewrite;
Step 27 Equal 6 [3] (Table table_exp_ln [6]);
Step 28 Equal 29 [25] Congruence;
Step 29 Equal 19 [] (Combine 0);
Step 28 Equal 19 [26;27] Rewrite;
Step 22 Equal 19 [24;28] Rewrite;
Step 20 Equal 19 [17;29] Rewrite;
Step 0 Less 20 [16;30] Rewrite;
Step 20 Unequal 0 [31] (Combine 30);
Step 2 AtMost 32 [] Assume;
Step 0 AtMost 33 [33] (Combine 33);
Step 33 Equal 35 [] (Combine 0);
Step 0 AtMost 35 [34;35] Rewrite;
Step 31 Less 16 [] (Table table_ceil_upper [15]);
Step 31 Equal 31 [] Congruence;
Step 36 Less 16 [] Assume;
Step 0 Less 37 [39] (Combine 37);
Step 0 AtMost 35 [] Assume;
Step 31 Equal 36 [] Assume;
Step 0 AtMost 39 [41;42] Rewrite;
Step 0 AtMost 39 [] Assume;
Step 0 Less 1 [] (Combine 1);
Step 42 AtMost 36 [44;45] (Combine 43);
Step 42 Equal 44 [] (Combine 0);
Step 44 AtMost 36 [46;47] Rewrite;
Step 0 Less 37 [] Assume;
Step 36 Less 45 [49;45] (Combine 46);
Step 45 Equal 16 [] (Combine 0);
Step 36 Less 16 [50;51] Rewrite;
Step 44 Less 16 [48;52] (Combine 48);
Step 0 Less 49 [53] (Combine 49);
Step 49 Equal 52 [] (Combine 0);
Step 0 Less 52 [54;55] Rewrite;
Step 0 AtMost 0 [] (Combine 0);
Step 55 Equal 57 [] (Combine 0);
Step 58 Equal 59 [58] Congruence;
Step 57 Equal 64 [] (Combine 0);
Step 59 Equal 65 [60] Congruence;
Step 65 Equal 68 [] (Table table_exp_sum [62;63]);
Step 59 Equal 68 [61;62] Rewrite;
Step 58 Equal 68 [59;63] Rewrite;
Step 62 Equal 69 [] (Combine 0);
Step 66 Equal 70 [65] Congruence;
Step 69 Equal 71 [] (Combine 0);
Step 70 Equal 72 [67] Congruence;
Step 72 Equal 73 [] (Table table_exp_multiple [17;60]);
Step 70 Equal 73 [68;69] Rewrite;
Step 66 Equal 73 [66;70] Rewrite;
Step 73 Equal 74 [15] (Combine 0);
Step 66 Equal 74 [71;72] Rewrite;
Step 63 Equal 75 [] (Combine 0);
Step 67 Equal 76 [74] Congruence;
Step 75 Equal 63 [] (Combine 0);
Step 76 Equal 67 [76] Congruence;
Step 67 Equal 78 [] (Table table_exp_sum [9;61]);
Step 76 Equal 78 [77;78] Rewrite;
Step 61 Equal 79 [] (Combine 0);
Step 77 Equal 80 [80] Congruence;
Step 79 Equal 61 [] (Combine 0);
Step 80 Equal 77 [82] Congruence;
Step 77 Equal 81 [] (Table table_exp_multiple [8;60]);
Step 80 Equal 81 [83;84] Rewrite;
Step 81 Equal 82 [25] Congruence;
Step 82 Equal 83 [] (Combine 0);
Step 81 Equal 83 [86;87] Rewrite;
Step 77 Equal 83 [84;88] Rewrite;
Step 78 Equal 84 [89] Congruence;
Step 84 Equal 85 [] (Combine 0);
Step 78 Equal 85 [90;91] Rewrite;
Step 67 Equal 85 [78;92] Rewrite;
Step 68 Equal 86 [73;93] Congruence;
Step 86 Equal 87 [15] (Combine 0);
Step 68 Equal 87 [94;95] Rewrite;
Step 58 Equal 87 [64;96] Rewrite;
Step 90 Equal 93 [97] Congruence;
Step 93 Equal 0 [15] (Combine 0);
Step 90 Equal 0 [98;99] Rewrite;
Step 0 AtMost 90 [57;100] Rewrite;
Step 0 Less 52 [] Assume;
Step 95 Less 7 [102;45] (Combine 96);
Step 95 Equal 54 [] (Combine 0);
Step 54 Less 7 [103;104] Rewrite;
Step 54 AtMost 7 [105] (Combine 97);
Step 0 Less 8 [] (Enclose false 64 0 0 []);
Step 0 Less 99 [] (Table table_exp_positive [98]);
Step 0 AtMost 102 [107;108;15] (Combine 102);
Step 105 Equal 102 [] (Combine 0);
Step 0 AtMost 105 [109;110] Rewrite;
Step 90 AtMost 108 [106;105] (Monotone 108 7 54 7 [111]);
Step 0 AtMost 108 [101;112] (Combine 110);
Step 0 AtMost 108 [56] (Instantiate [] 113);
Step 0 AtMost 108 [40;43] (Instantiate [] 114);
Step 0 AtMost 108 [37;38] (Instantiate [(36,31)] 115);
Step 0 AtMost 114 [1;6;15;116] (Combine 114);
Step 115 Equal 117 [3] (Table table_power_exp [6;7]);
Step 116 Equal 98 [] (Combine 0);
Step 117 Equal 99 [119] Congruence;
Step 115 Equal 99 [118;120] Rewrite;
Step 123 Equal 127 [121;10;30] Congruence;
Step 127 Equal 114 [1;6;15] (Combine 0);
Step 123 Equal 114 [122;123] Rewrite;
Step 0 AtMost 123 [117;124] Rewrite;
Step 122 AtMost 120 [125] (Combine 123);
Step 122 AtMost 120 [36] (Instantiate [] 126)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;4;5;12;13;14;32;127] [] 0)). by_computation. Qed.
End lemma_12_singleton.
Check lemma_12_singleton.accepted.

Module lemma_12_case_i.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 1000)))]
(Only (And (AtLeast (Apply2 Div (Apply2 Mul (Apply2 Div (Literal 1) (Letter 0)) (Literal 1)) (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1)))) (Apply2 Div (Literal 1) (Apply2 Pow (Literal 2) (Apply2 Mul (Literal 2) (Apply1 Sqrt (Letter 0)))))) (And (Atom Unequal (Letter 0) (Literal 0)) (And (Atom AtMost (Literal 0) (Letter 0)) (And (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))) (Literal 0)) (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Mul (Literal 2) (Apply1 Sqrt (Letter 0)))) (Literal 0))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1000; V0 0; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; Z0 2; F1 Sqrt 2; Z0 1; F2 Add 7 8; F1 Ln 6; F2 Mul 10 7;
F1 Exp 11; F2 Mul 6 12; F2 Pow 6 9; F2 Mul 9 10; F1 Exp 15; F2 Mul 10 9; F1 Exp 17; F2 Add 11 10; F1 Exp 19; F1 Exp 10; F2 Mul 12 21; F2 Mul 12 6;
F2 Sub 0 14; F2 Mul 6 7; F2 Pow 12 6; F2 Pow 6 25; F2 Mul 25 10; F1 Exp 28; F2 Mul 6 10; F2 Mul 30 7; F1 Exp 31; F2 Mul 6 11; F1 Exp 33; F2 Sub 0 27;
F2 Pow 7 6; F2 Sub 2 36; F2 Sub 36 2; F1 Neg 38; Z0 (-1); F2 Mul 40 2; F2 Add 36 41; F2 Add 2 41; F1 Neg 43; F1 Neg 37; V0 1; F2 Pow 46 6;
F1 Sqrt 47; F2 Sub 47 1; Z0 (-1000); F2 Div 50 8; F1 Neg 51; F2 Div 49 8; F1 Sqrt 1; F2 Pow 54 6; F2 Add 1 49; F2 Pow 48 6; F2 Sub 48 54; F2 Sub 47 47;
F1 Neg 59; F1 Sqrt 6; Z0 5; F1 Sqrt 62; F2 Mul 6 61; F2 Mul 64 62; F2 Mul 65 63; F2 Pow 66 6; F2 Sub 67 1; Z0 100; F2 Pow 61 6; F2 Pow 63 6;
F2 Mul 70 71; Z0 10; F2 Sub 72 73; F2 Mul 69 74; Z0 (-10); F2 Add 72 76; F2 Mul 6 62; F2 Add 78 76; F2 Mul 69 79; F1 Neg 68; F2 Mul 73 61; F2 Mul 82 63;
F2 Sub 46 83; F1 Neg 83; F2 Div 85 8; F1 Neg 86; F2 Div 84 8; F2 Mul 73 10; F2 Mul 89 61; F2 Mul 90 63; Z0 3; F1 Ln 62; F2 Mul 92 93; F2 Sub 91 94;
Z0 4; F2 Mul 96 10; F2 Sub 95 97; F2 Mul 78 61; F2 Mul 99 63; F1 Ln 83; F1 Ln 100; F1 Ln 99; F1 Ln 63; F2 Add 103 104; F1 Ln 78; F1 Ln 61;
F2 Add 106 107; F2 Add 10 93; F2 Add 109 107; F2 Add 110 104; F2 Div 10 6; Q0 1 2; F2 Mul 113 10; F2 Div 93 6; F2 Mul 113 93; F2 Add 109 114; F2 Add 117 116; Q0 3 2;
F2 Add 93 10; F2 Mul 119 120; F2 Mul 10 83; F2 Mul 6 101; F2 Sub 122 123; F2 Sub 124 10; F2 Mul 6 121; F2 Sub 122 126; F2 Sub 127 10; Q0 15811 500; F2 Sub 83 129; F2 Add 130 84;
F2 Sub 46 129; F2 Add 132 129; F2 Mul 129 10; F2 Sub 134 6; F2 Mul 10 46; F2 Sub 136 6; F2 Mul 10 132; F2 Add 138 135; F2 Div 137 46; F2 Div 8 46; F2 Mul 6 141; F2 Sub 10 142;
F1 Ln 46; F2 Mul 6 144; F2 Sub 136 145; F2 Sub 146 10; F2 Sub 147 125; F2 Add 125 148; F2 Add 145 10; F2 Sub 150 136; F1 Neg 151; F1 Exp 136; F1 Ln 153; F2 Mul 6 47;
F1 Ln 155; F1 Ln 47; F2 Add 10 157; F2 Add 10 145; F2 Sub 154 156; F2 Sub 136 150; F1 Exp 156; F1 Exp 154; F2 Sub 153 155; F2 Mul 10 48; F1 Exp 165; F2 Sub 166 155;
F2 Mul 6 2; F2 Sub 12 168; F2 Mul 113 169; F2 Mul 2 26; F2 Div 170 171; F2 Div 8 2; F2 Mul 173 8; F2 Div 174 14; F2 Div 8 27; F2 Sub 175 176; F2 Div 174 13; F2 Div 8 26;
F2 Sub 178 179]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 0 AtMost 2 [1] (Combine 2);
Step 0 Less 6 [] (Combine 6);
Step 6 HasPower 9 [4] (Table table_power_defined_positive [6;9]);
Step 0 Less 12 [] (Table table_exp_positive [11]);
Step 0 Less 13 [6] (Combine 13);
Step 14 Equal 16 [4] (Table table_power_exp [6;9]);
Step 15 Equal 17 [] (Combine 0);
Step 16 Equal 18 [9] Congruence;
Step 17 Equal 19 [] (Combine 0);
Step 18 Equal 20 [11] Congruence;
Step 20 Equal 22 [] (Table table_exp_sum [11;10]);
Step 18 Equal 22 [12;13] Rewrite;
Step 16 Equal 22 [10;14] Rewrite;
Step 21 Equal 6 [4] (Table table_exp_ln [6]);
Step 22 Equal 23 [16] Congruence;
Step 23 Equal 13 [] (Combine 0);
Step 22 Equal 13 [17;18] Rewrite;
Step 16 Equal 13 [15;19] Rewrite;
Step 14 Equal 13 [8;20] Rewrite;
Step 0 Less 14 [7;21] Rewrite;
Step 14 Unequal 0 [22] (Combine 24);
Step 6 HasPower 25 [4] (Table table_power_defined_positive [6;25]);
Step 0 Less 26 [6] (Combine 26);
Step 27 Equal 29 [4] (Table table_power_exp [6;25]);
Step 28 Equal 31 [] (Combine 0);
Step 29 Equal 32 [27] Congruence;
Step 31 Equal 33 [] (Combine 0);
Step 32 Equal 34 [29] Congruence;
Step 34 Equal 26 [] (Table table_exp_multiple [11;6]);
Step 32 Equal 26 [30;31] Rewrite;
Step 29 Equal 26 [28;32] Rewrite;
Step 27 Equal 26 [26;33] Rewrite;
Step 0 Less 27 [25;34] Rewrite;
Step 27 Unequal 0 [35] (Combine 35);
Step 0 Less 7 [1] (Table table_sqrt_positive [2]);
Step 37 Equal 39 [] (Combine 0);
Step 38 Equal 42 [] (Combine 0);
Step 36 Equal 2 [3] (Table table_sqrt_squared [2]);
Step 42 Equal 43 [40] Congruence;
Step 38 Equal 43 [39;41] Rewrite;
Step 39 Equal 44 [42] Congruence;
Step 37 Equal 44 [38;43] Rewrite;
Step 44 Equal 0 [] (Combine 0);
Step 37 Equal 0 [44;45] Rewrite;
Step 2 Equal 36 [46] (Combine 45);
Step 0 AtMost 48 [] (Table table_sqrt_nonnegative [47]);
Step 2 Equal 47 [] Assume;
Step 1 AtMost 47 [0;49] Rewrite;
Step 0 AtMost 49 [50] (Combine 49);
Step 0 Less 8 [] (Combine 8);
Step 52 AtMost 47 [51;52] (Combine 53);
Step 52 Equal 1 [] (Combine 0);
Step 0 AtMost 1 [] (Combine 1);
Step 55 Equal 1 [55] (Table table_sqrt_squared [1]);
Step 0 AtMost 47 [55;50] (Combine 56);
Step 57 Equal 47 [57] (Table table_sqrt_squared [47]);
Step 55 AtMost 57 [50;56;58] Rewrite;
Step 54 AtMost 48 [48;59] (Table table_square_monotone [54;48]);
Step 0 AtMost 58 [60] (Combine 58);
Step 0 Less 46 [] Assume;
Step 0 AtMost 46 [62] (Combine 46);
Step 59 Equal 0 [] (Combine 0);
Step 47 Equal 47 [64] (Combine 60);
Step 48 Equal 46 [63;65] (Table table_sqrt_value [47;46]);
Step 0 AtMost 61 [] (Table table_sqrt_nonnegative [6]);
Step 0 AtMost 63 [] (Table table_sqrt_nonnegative [62]);
Step 0 AtMost 66 [67;68] (Combine 66);
Step 68 Equal 75 [] (Combine 0);
Step 74 Equal 77 [] (Combine 0);
Step 0 AtMost 6 [] (Combine 6);
Step 70 Equal 6 [72] (Table table_sqrt_squared [6]);
Step 0 AtMost 62 [] (Combine 62);
Step 71 Equal 62 [74] (Table table_sqrt_squared [62]);
Step 77 Equal 79 [73;75] Congruence;
Step 74 Equal 79 [71;76] Rewrite;
Step 75 Equal 80 [77] Congruence;
Step 68 Equal 80 [70;78] Rewrite;
Step 80 Equal 0 [] (Combine 0);
Step 68 Equal 0 [79;80] Rewrite;
Step 67 Equal 1 [81] (Combine 81);
Step 54 Equal 66 [69;82] (Table table_sqrt_value [1;66]);
Step 66 Equal 83 [] (Combine 0);
Step 54 Equal 83 [83;84] Rewrite;
Step 58 Equal 84 [66;85] Congruence;
Step 0 AtMost 84 [61;86] Rewrite;
Step 87 AtMost 46 [87;52] (Combine 88);
Step 87 Equal 83 [] (Combine 0);
Step 83 AtMost 46 [88;89] Rewrite;
Step 0 Less 98 [] (Enclose false 64 0 0 []);
Step 0 AtMost 98 [91] (Combine 98);
Step 0 Less 62 [] (Combine 62);
Step 0 Less 61 [] (Enclose false 64 0 0 []);
Step 0 Less 63 [] (Enclose false 64 0 0 []);
Step 83 Equal 100 [4;93;94;95] (Combine 0);
Step 101 Equal 102 [96] Congruence;
Step 0 Less 99 [94] (Combine 99);
Step 102 Equal 105 [98;95] (Table table_ln_product [99;63]);
Step 0 Less 78 [] (Combine 78);
Step 103 Equal 108 [100;94] (Table table_ln_product [78;61]);
Step 106 Equal 109 [4;93] (Table table_ln_product [6;62]);
Step 103 Equal 110 [101;102] Rewrite;
Step 102 Equal 111 [99;103] Rewrite;
Step 101 Equal 111 [97;104] Rewrite;
Step 107 Equal 112 [4] (Table table_ln_sqrt [6]);
Step 112 Equal 114 [] (Combine 0);
Step 107 Equal 114 [106;107] Rewrite;
Step 104 Equal 115 [93] (Table table_ln_sqrt [62]);
Step 115 Equal 116 [] (Combine 0);
Step 104 Equal 116 [109;110] Rewrite;
Step 111 Equal 118 [108;111] Congruence;
Step 118 Equal 121 [] (Combine 0);
Step 111 Equal 121 [112;113] Rewrite;
Step 101 Equal 121 [105;114] Rewrite;
Step 125 Equal 128 [115] Congruence;
Step 128 Equal 98 [] (Combine 0);
Step 125 Equal 98 [116;117] Rewrite;
Step 0 AtMost 125 [92;118] Rewrite;
Step 83 AtMost 46 [] Assume;
Step 83 Less 46 [] Assume;
Step 0 Less 84 [121] (Combine 84);
Step 87 Less 46 [122;52] (Combine 88);
Step 129 Less 83 [] (Enclose false 64 0 0 []);
Step 129 Less 46 [124;121] (Combine 131);
Step 0 Less 46 [125] (Combine 133);
Step 0 Less 10 [] (Enclose false 64 0 0 []);
Step 0 Less 135 [] (Enclose false 64 0 0 []);
Step 0 Less 137 [127;125;128] (Combine 139);
Step 0 AtMost 140 [126;129] (Combine 140);
Step 143 Equal 140 [126] (Combine 0);
Step 0 AtMost 143 [130;131] Rewrite;
Step 129 Less 46 [124;120] (Combine 131);
Step 0 Less 46 [133] (Combine 133);
Step 125 AtMost 147 [120] (Monotone 147 46 83 46 [132;134]);
Step 0 AtMost 147 [119;135] (Combine 149);
Step 151 AtMost 0 [136] (Combine 147);
Step 0 AtMost 152 [137] (Combine 152);
Step 154 Equal 136 [] (Table table_ln_exp [136]);
Step 0 Less 47 [134] (Combine 47);
Step 156 Equal 158 [4;140] (Table table_ln_product [6;47]);
Step 157 Equal 145 [134] (Table table_ln_power [46;6]);
Step 156 Equal 159 [141;142] Rewrite;
Step 159 Equal 150 [] (Combine 0);
Step 156 Equal 150 [143;144] Rewrite;
Step 160 Equal 161 [139;145] Congruence;
Step 161 Equal 152 [] (Combine 0);
Step 160 Equal 152 [146;147] Rewrite;
Step 0 AtMost 160 [138;148] Rewrite;
Step 156 AtMost 154 [149] (Combine 160);
Step 162 AtMost 163 [150] (Table table_exp_monotone [156;154]);
Step 0 Less 155 [134] (Combine 155);
Step 162 Equal 155 [152] (Table table_exp_ln [155]);
Step 0 Less 153 [] (Table table_exp_positive [136]);
Step 163 Equal 153 [154] (Table table_exp_ln [153]);
Step 155 AtMost 153 [151;153;155] Rewrite;
Step 0 AtMost 164 [156] (Combine 164);
Step 0 AtMost 46 [134] (Combine 46);
Step 48 Equal 46 [158;65] (Table table_sqrt_value [47;46]);
Step 165 Equal 136 [159] Congruence;
Step 166 Equal 153 [160] Congruence;
Step 167 Equal 164 [161] Congruence;
Step 0 AtMost 167 [157;162] Rewrite;
Step 0 AtMost 167 [90] (Instantiate [] 163);
Step 0 AtMost 169 [164;49] Rewrite;
Step 0 AtMost 169 [37;47] (Instantiate [(46,7)] 165);
Step 0 AtMost 172 [1;6;166] (Combine 172);
Step 177 Equal 180 [21;34] Congruence;
Step 180 Equal 172 [1;6] (Combine 0);
Step 177 Equal 172 [168;169] Rewrite;
Step 0 AtMost 177 [167;170] Rewrite;
Step 176 AtMost 175 [171] (Combine 177)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;3;5;23;24;36;172] [] 0)). by_computation. Qed.
End lemma_12_case_i.
Check lemma_12_case_i.accepted.

Module lemma_12_gap_index.
Definition claim := Claim []%nat [] [0;1;2;3;4;5]%nat None [(Only (AtLeast (Letter 4) (Letter 3)))]
(Only (AtLeast (Apply2 Sub (Letter 4) (Letter 2)) (Apply2 Sub (Apply2 Add (Apply2 Sub (Apply2 Mul (Letter 1) (Letter 5)) (Apply2 Mul (Letter 0) (Letter 5))) (Apply2 Sub (Letter 3) (Apply2 Mul (Letter 1) (Letter 5)))) (Apply2 Sub (Letter 2) (Apply2 Mul (Letter 0) (Letter 5)))))).
Definition terms : list (list row) := [[
Z0 0; V0 3; V0 4; F2 Sub 2 1; V0 2; F2 Sub 2 4; V0 1; V0 5; F2 Mul 6 7; V0 0; F2 Mul 9 7; F2 Sub 8 10;
F2 Sub 1 8; F2 Add 11 12; F2 Sub 4 10; F2 Sub 13 14; F2 Sub 5 15]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 3 [0] (Combine 3);
Step 0 AtMost 3 [] Assume;
Step 16 Equal 3 [] (Combine 0);
Step 0 AtMost 16 [2;3] Rewrite;
Step 15 AtMost 5 [4] (Combine 16);
Step 15 AtMost 5 [1] (Instantiate [] 5)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [6] [] 0)). by_computation. Qed.
End lemma_12_gap_index.
Check lemma_12_gap_index.accepted.

Module erratum_gap_index.
Definition claim := Claim []%nat [] [0;1;2;3;4;5]%nat None [(Only (AtLeast (Letter 4) (Letter 3)))]
(Only (Atom Equal (Apply2 Sub (Letter 4) (Letter 2)) (Apply2 Sub (Apply2 Add (Apply2 Sub (Apply2 Mul (Letter 1) (Letter 5)) (Apply2 Mul (Letter 0) (Letter 5))) (Apply2 Sub (Letter 3) (Apply2 Mul (Letter 1) (Letter 5)))) (Apply2 Sub (Letter 2) (Apply2 Mul (Letter 0) (Letter 5)))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; F2 Mul 1 1; F2 Sub 2 2; F2 Sub 0 2; F2 Add 3 4; F2 Sub 1 2; F2 Sub 5 6; F2 Sub 1 1; F2 Sub 7 8]].
Definition steps : list (list step) := [[
Step 7 Less 8 [] (Enclose false 64 0 0 []);
Step 8 Unequal 7 [0] (Combine 9);
Step 0 AtMost 1 [] (Combine 1)]].
Lemma accepted : ~ is_true_claim claim.
Proof. apply (refutes_ok 6 claim (Certificate terms steps [1;2] [1;1;1;0;1;1] 0)). by_computation. Qed.
End erratum_gap_index.
Check erratum_gap_index.accepted.

Module lemma_12_gap.
Definition claim := Claim []%nat [] [0;1;2;3;4;5]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (Greater (Letter 5) (Literal 0)));(Only (Atom AtMost (Literal 0) (Letter 0)));(Only (Atom Equal (Letter 2) (Apply2 Add (Letter 1) (Apply1 Ceil (Apply1 Sqrt (Letter 0))))));(Only (Atom AtMost (Apply2 Sub (Letter 3) (Apply2 Mul (Letter 1) (Letter 5))) (Apply2 Sub (Letter 4) (Apply2 Mul (Letter 2) (Letter 5)))))]
(Only (And (AtLeast (Apply2 Sub (Apply2 Add (Apply2 Sub (Apply2 Mul (Letter 2) (Letter 5)) (Apply2 Mul (Letter 1) (Letter 5))) (Apply2 Sub (Letter 4) (Apply2 Mul (Letter 2) (Letter 5)))) (Apply2 Sub (Letter 3) (Apply2 Mul (Letter 1) (Letter 5)))) (Apply2 Sub (Apply2 Mul (Letter 2) (Letter 5)) (Apply2 Mul (Letter 1) (Letter 5)))) (And (AtLeast (Apply2 Sub (Apply2 Mul (Letter 2) (Letter 5)) (Apply2 Mul (Letter 1) (Letter 5))) (Apply2 Mul (Apply1 Sqrt (Letter 0)) (Letter 5))) (Atom AtMost (Literal 0) (Letter 0))))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 2; V0 1; F1 Sqrt 1; F1 Ceil 4; F2 Add 3 5; F2 Sub 6 2; F2 Add 5 3; F2 Sub 8 2; F2 Sub 2 6; F1 Neg 9;
F2 Sub 2 5; F2 Sub 12 3; Z0 1; F2 Div 11 14; V0 3; V0 5; F2 Mul 3 17; F2 Sub 16 18; V0 4; F2 Mul 2 17; F2 Sub 20 21; F2 Sub 22 19;
F2 Add 21 16; F2 Sub 24 18; F2 Sub 25 20; F1 Neg 26; F2 Add 18 20; F2 Sub 28 21; F2 Sub 29 16; F2 Div 27 14; F1 Neg 5; F2 Sub 32 3; F2 Div 33 14; F1 Neg 34;
F2 Div 13 14; F2 Div 8 14; F2 Div 9 14; F2 Mul 8 17; F2 Sub 28 39; F2 Sub 40 16; F2 Mul 17 5; F2 Add 42 16; F2 Sub 43 20; F1 Neg 44; F2 Sub 20 42; F2 Sub 46 16;
F2 Div 45 14; F2 Sub 39 18; F2 Sub 20 39; F2 Add 49 50; F2 Sub 51 19; F2 Sub 52 49; F2 Sub 21 18; F2 Add 54 22; F2 Sub 55 19; V0 6; F2 Sub 57 4; F2 Sub 4 57;
F1 Neg 59; F2 Sub 5 4; F2 Mul 17 61; F2 Mul 4 17; F2 Sub 49 63]].
Definition steps : list (list step) := [[
Step 0 AtMost 1 [] Assume;
Step 2 Equal 6 [] Assume;
Step 2 AtMost 6 [1] (Combine 7);
Step 0 AtMost 7 [2] (Combine 7);
Step 7 Equal 9 [] (Combine 0);
Step 0 AtMost 9 [3;4] Rewrite;
Step 6 AtMost 2 [1] (Combine 10);
Step 0 AtMost 10 [6] (Combine 10);
Step 10 Equal 11 [] (Combine 0);
Step 0 AtMost 11 [7;8] Rewrite;
Step 0 AtMost 13 [9] (Combine 15);
Step 19 AtMost 22 [] Assume;
Step 0 AtMost 23 [11] (Combine 23);
Step 23 Equal 27 [] (Combine 0);
Step 0 AtMost 27 [12;13] Rewrite;
Step 0 AtMost 30 [14] (Combine 31);
Step 0 AtMost 30 [] Assume;
Step 0 AtMost 13 [] Assume;
Step 0 Less 14 [] (Combine 14);
Step 35 AtMost 2 [17;18] (Combine 36);
Step 35 Equal 8 [] (Combine 0);
Step 8 AtMost 2 [19;20] Rewrite;
Step 0 AtMost 9 [] Assume;
Step 2 AtMost 37 [22;18] (Combine 38);
Step 37 Equal 8 [] (Combine 0);
Step 2 AtMost 8 [23;24] Rewrite;
Step 2 Equal 8 [21;25] (Combine 9);
Step 0 AtMost 41 [16;26] Rewrite;
Step 41 Equal 45 [] (Combine 0);
Step 0 AtMost 45 [27;28] Rewrite;
Step 0 AtMost 47 [29] (Combine 48);
Step 0 AtMost 47 [] Assume;
Step 44 AtMost 0 [31] (Combine 47);
Step 0 AtMost 45 [32] (Combine 45);
Step 53 Equal 45 [] (Combine 0);
Step 0 AtMost 53 [33;34] Rewrite;
Step 49 AtMost 52 [35] (Combine 53);
Step 49 AtMost 52 [30] (Instantiate [] 36);
Step 54 AtMost 56 [37;26] Rewrite;
Step 54 AtMost 56 [5;10;15] (Instantiate [] 38);
Step 0 Less 17 [] Assume;
Step 4 AtMost 5 [] (Table table_ceil_lower [4]);
Step 5 Equal 5 [] Congruence;
Step 4 AtMost 57 [] Assume;
Step 0 AtMost 58 [43] (Combine 58);
Step 58 Equal 60 [] (Combine 0);
Step 0 AtMost 60 [44;45] Rewrite;
Step 0 AtMost 58 [] Assume;
Step 59 AtMost 0 [47] (Combine 58);
Step 0 AtMost 60 [48] (Combine 60);
Step 5 Equal 57 [] Assume;
Step 0 AtMost 61 [44;50] Rewrite;
Step 0 AtMost 61 [41;42] (Instantiate [(57,5)] 51);
Step 0 AtMost 62 [40;52] (Combine 62);
Step 64 Equal 62 [] (Combine 0);
Step 0 AtMost 64 [53;54] Rewrite;
Step 63 AtMost 49 [55] (Combine 64);
Step 63 AtMost 54 [56;26] Rewrite;
Step 63 AtMost 54 [5;10] (Instantiate [] 57)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [0;39;58] [] 0)). by_computation. Qed.
End lemma_12_gap.
Check lemma_12_gap.accepted.

Module lemma_12_binomials.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (Atom Integer (Letter 1) (Literal 0)));(Only (Atom Integer (Letter 2) (Literal 0)));(Only (Atom Integer (Letter 3) (Literal 0)));(Only (AtLeast (Letter 1) (Literal 1)));(Only (AtLeast (Letter 3) (Literal 1)));(Only (AtLeast (Letter 2) (Apply2 Sub (Apply2 Add (Letter 3) (Letter 1)) (Literal 1))))]
(Only (And (Atom Equal (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Letter 3)) (Apply2 Sub (Letter 1) (Literal 1)))) (Apply2 Binomial (Letter 2) (Letter 1))) (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Letter 3)) (Apply2 Sub (Letter 1) (Literal 1)))) (Apply2 Mul (Apply2 Div (Letter 2) (Letter 1)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Sub (Letter 1) (Literal 1)))))) (And (Atom Equal (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Letter 3)) (Apply2 Sub (Letter 1) (Literal 1)))) (Apply2 Mul (Apply2 Div (Letter 2) (Letter 1)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Sub (Letter 1) (Literal 1))))) (Apply2 Mul (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Letter 1)) (Letter 2)) (Over ProductOf 4 (Apply2 Div (Apply2 Sub (Apply2 Sub (Letter 2) (Letter 3)) (Letter 4)) (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 4))) (Literal 0) (Apply2 Sub (Letter 1) (Literal 2))))) (And (Atom Equal (Apply2 Mul (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Letter 1)) (Letter 2)) (Over ProductOf 5 (Apply2 Div (Apply2 Sub (Apply2 Sub (Letter 2) (Letter 3)) (Letter 5)) (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 5))) (Literal 0) (Apply2 Sub (Letter 1) (Literal 2)))) (Apply2 Mul (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 0)) (Letter 1)) (Letter 2)) (Over ProductOf 6 (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 3) (Literal 1)) (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 6)))) (Literal 0) (Apply2 Sub (Letter 1) (Literal 2))))) (And (Atom Integer (Apply2 Sub (Letter 2) (Letter 3)) (Literal 0)) (And (Atom AtMost (Literal 0) (Apply2 Sub (Letter 2) (Letter 3))) (And (Atom Integer (Apply2 Sub (Letter 1) (Literal 1)) (Literal 0)) (And (Atom Integer (Letter 2) (Literal 0)) (And (Atom AtMost (Literal 0) (Letter 2)) (And (Atom Integer (Letter 1) (Literal 0)) (And (Atom Unequal (Apply2 Binomial (Letter 2) (Letter 1)) (Literal 0)) (And (Atom Unequal (Letter 1) (Literal 0)) (And (Atom Integer (Apply2 Sub (Letter 2) (Literal 1)) (Literal 0)) (And (Atom AtMost (Literal 0) (Apply2 Sub (Letter 2) (Literal 1))) (And (Atom Unequal (Apply2 Mul (Apply2 Div (Letter 2) (Letter 1)) (Apply2 Binomial (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Sub (Letter 1) (Literal 1)))) (Literal 0)) (And (Atom Unequal (Letter 2) (Literal 0)) (ForAll 7 (And (Atom Integer (Letter 7) (Literal 0)) (And (Atom AtMost (Literal 0) (Letter 7)) (Atom AtMost (Letter 7) (Apply2 Sub (Letter 1) (Literal 2))))) (Atom Unequal (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 7)) (Literal 0))))))))))))))))))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 1; F2 (Truth Integer) 1 2; V0 2; F2 (Truth AtMost) 4 1; V0 3; F2 (Truth AtMost) 1 6; V0 4; F2 Sub 8 1; V0 5; F2 (Truth Unequal) 9 10;
F2 Implies 7 11; F2 Implies 5 12; F2 Implies 3 13; F2 Sub 2 1; F2 Sub 4 1; F2 Div 15 16; F2 Sub 6 1; F2 Div 4 18; F2 Sub 2 19; Z0 2; V0 0; V0 2;
V0 3; F2 Sub 23 24; Z0 1; V0 1; F2 Sub 27 26; Z0 (-1); F2 Div 29 26; F1 Neg 30; F2 Div 28 26; F2 Add 24 27; F2 Sub 33 26; F2 Sub 23 34;
F2 Sub 33 23; F2 Sub 36 26; F1 Neg 37; F2 Add 23 26; F2 Sub 39 24; F2 Sub 40 27; F2 Div 38 26; F2 Add 41 28; F2 Sub 24 23; F1 Neg 44; F2 Sub 24 26; F2 Div 46 26;
F2 Sub 33 21; F2 Add 46 28; F2 Sub 34 26; F2 Add 50 35; F2 Sub 23 26; F2 Div 52 26; F2 Add 52 26; F1 Factorial 27; F2 Sub 55 26; F2 Add 56 26; F2 Sub 23 27; F1 Factorial 58;
F2 Sub 59 26; F2 Add 60 26; F1 Factorial 23; F2 Sub 62 26; F2 Add 63 26; F2 Mul 55 59; F2 Div 62 65; F2 Add 28 26; F2 Add 41 46; F2 Binomial 23 27; F2 Sub 0 69; F2 Sub 0 27;
F2 Sub 52 28; F2 Binomial 52 28; F1 Factorial 52; F1 Factorial 28; F1 Factorial 72; F2 Mul 75 76; F2 Div 74 77; F2 Sub 54 26; F1 Factorial 54; F1 Factorial 79; F2 Mul 54 81; F2 Add 79 26;
F2 Div 80 54; F2 Sub 82 80; F1 Neg 85; F2 Sub 74 81; F2 Mul 54 87; F2 Sub 86 88; F2 Div 89 54; F2 Div 62 23; F2 Sub 67 26; F1 Factorial 67; F1 Factorial 92; F2 Mul 67 94;
F2 Add 92 26; F2 Div 93 67; F2 Sub 95 93; F1 Neg 98; F2 Sub 75 94; F2 Mul 67 100; F2 Sub 99 101; F2 Div 102 67; F2 Div 55 27; F2 Mul 104 59; F2 Div 65 27; F2 Div 91 106;
F2 Mul 27 62; F2 Mul 23 55; F2 Mul 109 59; F2 Div 108 110; F2 Div 23 27; F2 Mul 112 73; F2 Mul 112 111; F2 Sub 0 113; F2 Sub 0 23; V0 10; F2 Sub 27 21; F2 Sub 118 117;
F2 Sub 27 117; F2 Sub 120 21; F2 Sub 23 117; F2 Sub 122 26; F2 Add 41 121; F2 Add 124 46; F2 Add 125 26; F2 Sub 52 117; F2 Sub 0 127; B0 Always 14 0 0 [0;0;118;52;0]; F2 Pow 21 22; F1 Ln 21;
F2 Mul 22 131; F1 Exp 132; F2 Mul 131 22; F1 Exp 134; F2 Binomial 25 28; F2 Binomial 45 28; F2 Sub 45 28; F1 Factorial 45; F1 Factorial 138; F2 Mul 75 140; F2 Div 139 141; F1 Factorial 38;
F2 Mul 104 143; F2 Mul 55 143; F2 Div 145 27; F2 Div 139 146; F2 Sub 143 26; F2 Add 148 26; F2 Mul 27 139; F2 Div 150 145; F2 Mul 130 136; F2 Div 152 69; F2 Div 152 113; F2 Sub 153 154;
F2 Mul 135 151; F2 Div 156 66; F2 Sub 157 157; F1 Neg 155; F2 Add 24 26; F2 Sub 160 23; F2 Sub 161 26; F1 Neg 162; F1 Factorial 163; F2 Sub 26 21; B0 ProductOf 17 0 165 [45;52]; B0 ProductOf 17 0 29 [45;52];
F2 Sub 0 29; F2 Mul 23 74; F2 Mul 169 139; F1 Neg 170; F1 Neg 171; F2 Mul 23 91; F2 Mul 173 139; F1 Neg 174; F1 Neg 175; F2 Mul 62 139; F2 Mul 62 164; F2 Mul 178 166;
F2 Sub 179 170; F2 Div 180 172; F2 Mul 177 26; F2 Sub 182 174; F2 Div 183 177; F2 Sub 139 26; F2 Add 185 26; F2 Add 24 117; F2 Sub 187 23; F2 Sub 188 26; F1 Neg 189; F1 Factorial 190;
F2 Mul 62 191; F2 Sub 117 21; B0 ProductOf 17 0 193 [45;52]; F2 Mul 192 194; F1 Factorial 122; F2 Mul 23 196; F2 Mul 197 139; F2 Sub 195 198; F1 Neg 198; F1 Neg 200; F2 Div 199 201; F2 Sub 117 26;
F2 Div 203 26; F2 Add 117 26; F2 Sub 27 205; F2 Sub 120 26; F2 Div 26 26; F2 Add 26 26; F2 Mul 208 203; F2 Sub 205 21; F2 Add 211 206; Z0 (-2); F2 Div 213 26; F1 Neg 214;
F2 Div 118 26; Z0 3; F2 Sub 33 217; F2 Add 46 118; F2 Sub 34 21; F2 Sub 26 24; F2 Sub 221 27; F2 Div 222 26; F1 Neg 223; F2 Div 41 26; F2 Add 220 35; F2 Sub 23 21;
F2 Div 227 26; F1 Neg 117; F2 Sub 229 26; F2 Div 230 26; F1 Neg 231; F2 Div 207 26; F2 Div 40 26; F2 Sub 44 26; F1 Neg 235; F2 Sub 236 27; F2 Add 206 237; F2 Sub 236 205]; [
F1 Neg 188; F2 Sub 25 117; F2 Div 240 26; F2 Sub 203 26; B0 ProductOf 17 0 243 [45;52]; F2 Sub 52 203; F2 Mul 24 194; F2 Mul 117 194; F2 Add 246 247; F2 Sub 45 203; F2 Div 249 245; F2 Mul 244 250;
F2 Mul 23 251; F2 Add 248 252; F2 Mul 23 194; F2 Sub 253 254; F2 Sub 255 194; F2 Mul 117 251; F2 Sub 256 257; F2 Div 249 122; F2 Mul 194 259; F2 Mul 23 260; F2 Add 248 261; F2 Sub 262 254;
F2 Sub 263 194; F2 Mul 117 260; F2 Sub 264 265; F2 Add 241 46; F2 Add 267 26; B0 ProductOf 17 0 203 [45;52]; F2 Mul 23 269; F2 Add 248 270; F2 Sub 271 254; F2 Sub 272 194; F2 Mul 117 269; F2 Sub 273 274;
F2 Add 227 21; F2 Sub 196 26; F2 Add 277 26; F1 Factorial 240; F2 Sub 279 26; F2 Add 280 26; F2 Mul 62 279; F2 Mul 282 275; F2 Div 283 198; F2 Div 282 198; F2 Mul 275 285; F2 Add 24 205;
F2 Sub 287 23; F2 Sub 288 26; F1 Neg 289; F1 Factorial 290; B0 ProductOf 17 0 211 [45;52]; F2 Sub 23 205; F1 Factorial 293; F1 Factorial 123; F2 Add 123 26; F2 Add 41 207; F2 Add 297 46; F2 Sub 296 26;
F1 Factorial 296; F1 Factorial 299; F2 Mul 296 301; F2 Add 299 26; F2 Div 300 296; F2 Sub 302 300; F1 Neg 305; F2 Sub 295 301; F2 Mul 296 307; F2 Sub 306 308; F2 Div 309 296; F2 Div 196 122;
F2 Mul 23 294; F2 Mul 312 139; F1 Neg 313; F1 Neg 314; F2 Mul 23 311; F2 Mul 316 139; F1 Neg 317; F1 Neg 318; F2 Add 298 26; F2 Div 198 122; F2 Sub 190 26; F1 Factorial 322;
F2 Mul 190 323; F2 Mul 190 279; F2 Mul 279 189; F1 Neg 326; F2 Mul 62 291; F2 Mul 328 292; F2 Sub 329 313; F2 Div 330 315; F2 Sub 331 202; F2 Mul 282 269; F2 Sub 333 317; F2 Div 334 321;
F2 Mul 62 327; F2 Mul 336 194; F2 Sub 337 198; F2 Div 338 198; F2 Sub 335 339; F2 Sub 202 181; F2 Add 341 332; F2 Mul 62 143; B0 ProductOf 17 0 118 [45;52]; F2 Mul 343 344; F2 Mul 23 59; F2 Mul 346 139;
F2 Sub 345 347; F1 Neg 347; F1 Neg 349; F2 Div 348 350; F2 Sub 351 181; F2 Add 181 352; F2 Mul 351 350; F2 Mul 27 135; F2 Mul 355 348; F2 Mul 23 62; F2 Mul 357 143; F2 Div 356 358;
F2 Div 355 358; F2 Mul 348 360; B0 ProductOf 17 0 118 [25;52]; F2 Mul 130 27; F2 Div 363 23; F2 Mul 364 362; F2 Sub 365 154; F2 Mul 135 27; F2 Div 367 23; F2 Mul 368 344; F2 Sub 369 157; F2 Sub 170 179;
F2 Div 371 170; F2 Sub 174 182; F2 Div 373 177; F2 Sub 198 195; F2 Div 375 198; F2 Add 254 194; F2 Add 377 257; F2 Sub 378 246; F2 Sub 379 247; F2 Sub 380 252; F2 Add 377 265; F2 Sub 382 246;
F2 Sub 383 247; F2 Sub 384 261; F2 Add 377 274; F2 Sub 386 246; F2 Sub 387 247; F2 Sub 388 270; F1 Neg 275; F2 Mul 389 26; F1 Neg 283; F2 Div 392 198; F2 Mul 389 285; F2 Sub 313 329;
F2 Div 395 313; F2 Sub 396 376; F2 Sub 317 333; F2 Div 398 321; F2 Sub 198 337; F2 Div 400 198; F2 Sub 399 401; F2 Sub 376 372; F2 Add 403 397; F2 Sub 347 345; F2 Div 405 347; F2 Sub 406 372;
F2 Add 372 407; F2 Mul 406 347; F1 Neg 356; F2 Div 410 358; F2 Mul 405 360; F2 Sub 154 365; F2 Sub 157 369; F2 Sub 344 344; F2 Sub 118 29; B0 ProductOf 20 0 29 [26;46;52]; F2 Sub 417 167; F2 Sub 26 26;
B0 ProductOf 17 0 117 [45;52]; B0 ProductOf 20 0 117 [26;46;52]; F2 Sub 118 205; F2 Sub 120 217; V0 11; V0 12; F2 Sub 425 424; F2 Sub 122 21; F2 Add 41 423; F2 Add 428 46; F2 Add 429 26; F2 Sub 241 26;
F2 Add 428 26; F2 Add 187 26; F2 Sub 433 23; F2 Mul 426 434; F1 Neg 435; F2 Div 436 427; F2 Sub 52 205; F2 Div 46 438; F2 Sub 26 439; F2 Mul 425 440; F2 Sub 45 205; F2 Div 442 438;
F2 Mul 424 443; F2 Sub 441 444; F2 Div 46 427; F2 Sub 26 446; F2 Mul 425 447; F2 Div 442 427; F2 Mul 424 449; F2 Sub 448 450; F2 Mul 420 443; F2 Mul 421 440; F2 Sub 117 29; F1 Neg 208;
F2 Div 205 26; B0 ProductOf 17 0 205 [45;52]; F2 Sub 205 26; B0 ProductOf 17 0 458 [45;52]; F2 Mul 459 443; B0 ProductOf 20 0 205 [26;46;52]; B0 ProductOf 20 0 458 [26;46;52]; F2 Mul 462 440; B0 ProductOf 20 0 118 [26;46;52]; F2 Sub 464 344; F2 Mul 26 465; F2 Add 415 466;
F2 Mul 355 465; F2 Div 468 23; F2 Div 355 23; F2 Mul 465 470; F2 Mul 364 464; F2 Sub 472 365; F2 Mul 368 464; F2 Sub 474 369; F2 Sub 464 464; F2 Sub 167 417; F2 Mul 425 443; F2 Mul 424 440]; [
F2 Sub 478 479; F2 Mul 425 449; F2 Mul 424 447; F2 Sub 481 482; F2 Sub 344 464; F2 Mul 26 484; F2 Add 476 485; F1 Neg 468; F2 Div 487 23; F2 Mul 484 470; F2 Sub 365 472; F2 Sub 369 474]].
Definition steps : list (list step) := [[
Step 0 Less 21 [] (Combine 21);
Step 21 HasPower 22 [0] (Table table_power_defined_positive [21;22]);
Step 23 Integer 0 [] Assume;
Step 24 Integer 0 [] Assume;
Step 25 Integer 0 [2;3] Whole;
Step 26 AtMost 27 [] Assume;
Step 0 AtMost 28 [5] (Combine 28);
Step 0 Less 26 [] (Combine 26);
Step 31 AtMost 27 [6;7] (Combine 32);
Step 31 Equal 26 [] (Combine 0);
Step 34 AtMost 23 [] Assume;
Step 0 AtMost 35 [10] (Combine 35);
Step 35 Equal 38 [] (Combine 0);
Step 0 AtMost 38 [11;12] Rewrite;
Step 0 AtMost 41 [13] (Combine 42);
Step 0 AtMost 41 [] Assume;
Step 0 AtMost 25 [15;5] (Combine 43);
Step 44 AtMost 0 [16] (Combine 25);
Step 0 AtMost 45 [17] (Combine 45);
Step 25 Equal 45 [] (Combine 0);
Step 0 AtMost 25 [5;14] (Instantiate [] 16);
Step 27 Integer 0 [] Assume;
Step 28 Integer 0 [21] Whole;
Step 26 AtMost 24 [] Assume;
Step 0 AtMost 46 [23] (Combine 46);
Step 31 AtMost 24 [24;7] (Combine 47);
Step 0 AtMost 48 [23;5] (Combine 49);
Step 50 Equal 48 [] (Combine 0);
Step 0 AtMost 50 [26;27] Rewrite;
Step 26 AtMost 34 [28] (Combine 50);
Step 26 AtMost 23 [29;10] (Combine 51);
Step 0 AtMost 52 [30] (Combine 52);
Step 31 AtMost 23 [31;7] (Combine 53);
Step 26 AtMost 23 [] Assume;
Step 0 Less 23 [33] (Combine 54);
Step 0 AtMost 23 [34] (Combine 23);
Step 0 AtMost 23 [30] (Instantiate [] 35);
Step 26 AtMost 55 [] (Table table_factorial_least [27]);
Step 0 Less 55 [37] (Combine 57);
Step 26 AtMost 59 [] (Table table_factorial_least [58]);
Step 0 Less 59 [39] (Combine 61);
Step 26 AtMost 62 [] (Table table_factorial_least [23]);
Step 0 Less 62 [41] (Combine 64);
Step 0 Less 66 [38;40;42] (Combine 66);
Step 0 Less 27 [5] (Combine 67);
Step 0 AtMost 27 [44] (Combine 27);
Step 0 AtMost 58 [15;23] (Combine 68);
Step 27 AtMost 23 [46] (Combine 58);
Step 69 Equal 66 [2;21;45;47] (Table table_binomial_factorials [23;27]);
Step 0 Less 69 [43;48] Rewrite;
Step 69 Unequal 0 [49] (Combine 70);
Step 69 Unequal 0 [5;23;14] (Instantiate [] 50);
Step 27 Unequal 0 [44] (Combine 71);
Step 52 Integer 0 [2] Whole;
Step 72 Equal 58 [] (Combine 0);
Step 0 AtMost 72 [46;54] Rewrite;
Step 28 AtMost 52 [55] (Combine 72);
Step 73 Equal 78 [53;22;6;56] (Table table_binomial_factorials [52;28]);
Step 54 Integer 0 [2] Whole;
Step 0 AtMost 52 [33] (Combine 52);
Step 79 Equal 52 [] (Combine 0);
Step 0 AtMost 79 [59;60] Rewrite;
Step 26 AtMost 54 [61] (Combine 79);
Step 80 Equal 82 [58;62] (Table table_factorial_step [54]);
Step 81 Equal 74 [60] Congruence;
Step 0 Less 54 [62] (Combine 83);
Step 74 Equal 84 [63;64;65] (Combine 90);
Step 54 Equal 23 [] (Combine 0);
Step 80 Equal 62 [67] Congruence;
Step 84 Equal 91 [68;67] Congruence;
Step 74 Equal 91 [66;69] Rewrite;
Step 67 Integer 0 [21] Whole;
Step 92 Equal 28 [] (Combine 0);
Step 0 AtMost 92 [6;72] Rewrite;
Step 26 AtMost 67 [73] (Combine 92);
Step 93 Equal 95 [71;74] (Table table_factorial_step [67]);
Step 94 Equal 75 [72] Congruence;
Step 0 Less 67 [74] (Combine 96);
Step 75 Equal 97 [75;76;77] (Combine 103);
Step 67 Equal 27 [] (Combine 0);
Step 93 Equal 55 [79] Congruence;
Step 97 Equal 104 [80;79] Congruence;
Step 75 Equal 104 [78;81] Rewrite;
Step 76 Equal 59 [54] Congruence;
Step 77 Equal 105 [82;83] Congruence;
Step 105 Equal 106 [44] (Combine 0);
Step 77 Equal 106 [84;85] Rewrite;
Step 78 Equal 107 [70;86] Congruence;
Step 107 Equal 111 [34;44;38;40] (Combine 0);
Step 78 Equal 111 [87;88] Rewrite;
Step 73 Equal 111 [57;89] Rewrite;
Step 113 Equal 114 [90] Congruence;
Step 114 Equal 66 [44;34;38;40] (Combine 0);
Step 113 Equal 66 [91;92] Rewrite;
Step 0 Less 113 [43;93] Rewrite;
Step 113 Unequal 0 [94] (Combine 115);
Step 113 Unequal 0 [5;23;14;30] (Instantiate [] 95);
Step 23 Unequal 0 [34] (Combine 116);
Step 23 Unequal 0 [30] (Instantiate [] 97);
Step 117 AtMost 118 [] Assume;
Step 0 AtMost 119 [99] (Combine 119);
Step 119 Equal 121 [] (Combine 0);
Step 0 AtMost 121 [100;101] Rewrite;
Step 0 AtMost 121 [] Assume;
Step 0 Less 123 [15;103;23] (Combine 126);
Step 127 Equal 123 [] (Combine 0);
Step 0 Less 127 [104;105] Rewrite;
Step 127 Unequal 0 [106] (Combine 128);
Step 127 Unequal 0 [102] (Instantiate [] 107);
Step 0 Less 129 [] (Generalise 117 108);
Step 0 Less 129 [23;14] (Instantiate [] 109);
Step 130 Equal 133 [0] (Table table_power_exp [21;22]);
Step 132 Equal 134 [] (Combine 0);
Step 133 Equal 135 [112] Congruence;
Step 130 Equal 135 [111;113] Rewrite;
Step 136 Equal 137 [19] Congruence;
Step 45 Integer 0 [3;2] Whole;
Step 37 AtMost 0 [15] (Combine 41);
Step 0 AtMost 38 [117] (Combine 38);
Step 138 Equal 38 [] (Combine 0);
Step 0 AtMost 138 [118;119] Rewrite;
Step 28 AtMost 45 [120] (Combine 138);
Step 137 Equal 142 [116;22;6;121] (Table table_binomial_factorials [45;28]);
Step 136 Equal 142 [115;122] Rewrite;
Step 140 Equal 143 [119] Congruence;
Step 141 Equal 144 [82;124] Congruence;
Step 144 Equal 146 [44] (Combine 0);
Step 141 Equal 146 [125;126] Rewrite;
Step 142 Equal 147 [127] Congruence;
Step 26 AtMost 143 [] (Table table_factorial_least [38]);
Step 0 Less 143 [129] (Combine 149);
Step 147 Equal 151 [44;38;130] (Combine 0);
Step 142 Equal 151 [128;131] Rewrite;
Step 136 Equal 151 [123;132] Rewrite;
Step 155 Equal 158 [114;133;48;93] Congruence;
Step 158 Equal 0 [38;130;42;40] (Combine 0);
Step 155 Equal 0 [134;135] Rewrite;
Step 153 Equal 154 [136] (Combine 159);
Step 153 Equal 154 [5;23;14;30] (Instantiate [] 137);
Step 0 AtMost 0 [] (Combine 0);
Step 163 Equal 45 [] (Combine 0);
Step 164 Equal 139 [140] Congruence;
Step 165 Equal 29 [] (Combine 0);
Step 166 Equal 167 [142] Congruence;
Step 168 Equal 26 [] (Combine 0);
Step 0 Less 168 [7;144] Rewrite;
Step 29 Less 0 [145] (Combine 168);
Step 167 Equal 26 [146] Unfold;
Step 166 Equal 26 [143;147] Rewrite;
Step 172 Equal 176 [70] Congruence;
Step 176 Equal 177 [34] (Combine 0);
Step 172 Equal 177 [149;150] Rewrite;
Step 181 Equal 184 [141;148;70;151] Congruence;
Step 26 AtMost 139 [] (Table table_factorial_least [45]);
Step 0 Less 139 [153] (Combine 186);
Step 184 Equal 0 [34;42;154] (Combine 0);
Step 181 Equal 0 [152;155] Rewrite;
Step 0 AtMost 181 [139;156] Rewrite;
Step 26 Integer 0 [] Whole;
Step 181 AtMost 181 [] (Combine 0);
Step 181 AtMost 202 [] Assume;
Step 26 AtMost 117 [] Assume;
Step 0 AtMost 203 [161] (Combine 203);
Step 31 AtMost 117 [162;7] (Combine 204);
Step 205 AtMost 27 [] Assume;
Step 0 AtMost 206 [164] (Combine 206);
Step 206 Equal 207 [] (Combine 0);
Step 0 AtMost 207 [165;166] Rewrite;
Step 0 Less 208 [] (Enclose false 64 0 0 []);
Step 209 AtMost 205 [161;168] (Combine 210);
Step 209 Equal 21 [] (Combine 0);
Step 21 AtMost 205 [169;170] Rewrite;
Step 21 AtMost 27 [171;164] (Combine 212);
Step 0 AtMost 118 [172] (Combine 118);
Step 215 AtMost 27 [173;7] (Combine 216);
Step 215 Equal 21 [] (Combine 0);
Step 0 AtMost 218 [23;172] (Combine 219);
Step 220 Equal 218 [] (Combine 0);
Step 0 AtMost 220 [176;177] Rewrite;
Step 21 AtMost 34 [178] (Combine 220);
Step 224 AtMost 23 [15;7] (Combine 225);
Step 224 Equal 34 [] (Combine 0);
Step 34 AtMost 23 [180;181] Rewrite;
Step 21 AtMost 23 [179;182] (Combine 226);
Step 0 AtMost 227 [183] (Combine 227);
Step 215 AtMost 23 [184;7] (Combine 228);
Step 0 AtMost 207 [] Assume;
Step 232 AtMost 27 [186;7] (Combine 233);
Step 232 Equal 205 [] (Combine 0);
Step 205 AtMost 27 [187;188] Rewrite;
Step 27 AtMost 234 [15;7] (Combine 225);
Step 234 Equal 236 [] (Combine 0);
Step 27 AtMost 236 [190;191] Rewrite;
Step 205 AtMost 236 [189;192] (Combine 238);
Step 0 AtMost 239 [193] (Combine 239);
Step 239 Equal 240 [] (Combine 0);
Step 0 AtMost 240 [194;195] Rewrite;
Step 0 AtMost 241 [196] (Combine 242);
Step 243 Equal 193 [] (Combine 0);
Step 244 Equal 194 [198] Congruence;
Step 245 Equal 122 [] (Combine 0);
Step 258 Equal 266 [199;200] Congruence;
Step 0 AtMost 241 [] Assume;
Step 0 Less 122 [202;23] (Combine 268);
Step 266 Equal 0 [203] (Combine 0);
Step 258 Equal 0 [201;204] Rewrite;
Step 0 AtMost 258 [139;205] Rewrite;
Step 117 Integer 0 [] Assume;
Step 203 Integer 0 [207] Whole;
Step 269 Equal 251 [208;162] Unfold;
Step 0 AtMost 275 [206;209] Rewrite;
Step 0 AtMost 275 [197] (Instantiate [] 210);
Step 21 AtMost 23 [] Assume;
Step 0 Less 23 [212] (Combine 276);
Step 26 AtMost 196 [] (Table table_factorial_least [122]);
Step 0 Less 196 [214] (Combine 278);
Step 26 AtMost 279 [] (Table table_factorial_least [240]);
Step 0 Less 279 [216] (Combine 281);
Step 0 AtMost 284 [211;213;215;154;42;217] (Combine 286);
Step 290 Equal 240 [] (Combine 0);
Step 291 Equal 279 [219] Congruence;
Step 211 Equal 203 [] (Combine 0);
Step 292 Equal 269 [221] Congruence;
Step 293 Equal 123 [] (Combine 0);
Step 294 Equal 295 [223] Congruence;
Step 296 Integer 0 [2;207] Whole;
Step 0 AtMost 123 [15;186;23] (Combine 298);
Step 299 Equal 123 [] (Combine 0);
Step 0 AtMost 299 [226;227] Rewrite;
Step 26 AtMost 296 [228] (Combine 299);
Step 300 Equal 302 [225;229] (Table table_factorial_step [296]);
Step 301 Equal 295 [227] Congruence;
Step 0 Less 296 [229] (Combine 303);
Step 295 Equal 304 [230;231;232] (Combine 310);
Step 294 Equal 304 [224;233] Rewrite;
Step 296 Equal 122 [] (Combine 0);
Step 300 Equal 196 [235] Congruence;
Step 304 Equal 311 [236;235] Congruence;
Step 294 Equal 311 [234;237] Rewrite;
Step 315 Equal 319 [238] Congruence]; [
Step 0 Less 122 [15;186;23] (Combine 320);
Step 319 Equal 321 [240] (Combine 0);
Step 315 Equal 321 [239;241] Rewrite;
Step 190 Integer 0 [3;207;2] Whole;
Step 322 Equal 240 [] (Combine 0);
Step 0 AtMost 322 [196;244] Rewrite;
Step 26 AtMost 190 [245] (Combine 322);
Step 191 Equal 324 [243;246] (Table table_factorial_step [190]);
Step 323 Equal 279 [244] Congruence;
Step 324 Equal 325 [248] Congruence;
Step 325 Equal 327 [] (Combine 0);
Step 324 Equal 327 [249;250] Rewrite;
Step 191 Equal 327 [247;251] Rewrite;
Step 201 Equal 198 [] (Combine 0);
Step 332 Equal 340 [220;222;238;242;252;253] Congruence;
Step 340 Equal 284 [240;213;215;154] (Combine 0);
Step 332 Equal 284 [254;255] Rewrite;
Step 0 AtMost 332 [218;256] Rewrite;
Step 0 AtMost 332 [161;167;183] (Instantiate [] 257);
Step 202 AtMost 331 [258] (Combine 332);
Step 181 AtMost 331 [160;259] (Combine 342);
Step 181 AtMost 351 [158;21;5;159] (Induction 117 181 AtMost 202 26 27 260);
Step 0 AtMost 351 [157;261] (Combine 353);
Step 0 Less 347 [34;40;154] (Combine 347);
Step 350 Equal 347 [] (Combine 0);
Step 0 Less 350 [263;264] Rewrite;
Step 0 AtMost 348 [262;265] (Combine 354);
Step 0 Less 135 [] (Table table_exp_positive [134]);
Step 0 AtMost 359 [266;34;42;130;44;267] (Combine 361);
Step 362 Equal 344 [19] Congruence;
Step 366 Equal 370 [114;269;133;93] Congruence;
Step 370 Equal 359 [34;38;130;42;40] (Combine 0);
Step 366 Equal 359 [270;271] Rewrite;
Step 0 AtMost 366 [268;272] Rewrite;
Step 154 AtMost 365 [273] (Combine 366);
Step 170 Equal 174 [70] Congruence;
Step 174 Equal 177 [34] (Combine 0);
Step 170 Equal 177 [275;276] Rewrite;
Step 372 Equal 374 [70;141;148;277] Congruence;
Step 374 Equal 0 [34;42;154] (Combine 0);
Step 372 Equal 0 [278;279] Rewrite;
Step 0 AtMost 372 [139;280] Rewrite;
Step 372 AtMost 372 [] (Combine 0);
Step 372 AtMost 376 [] Assume;
Step 381 Equal 385 [199;200] Congruence;
Step 385 Equal 0 [203] (Combine 0);
Step 381 Equal 0 [284;285] Rewrite;
Step 0 AtMost 381 [139;286] Rewrite;
Step 0 AtMost 389 [287;209] Rewrite;
Step 0 AtMost 390 [288] (Combine 391);
Step 389 Equal 390 [] (Combine 0);
Step 0 AtMost 389 [197] (Instantiate [] 288);
Step 0 AtMost 393 [291;213;215;154;42;217] (Combine 394);
Step 313 Equal 317 [238] Congruence;
Step 317 Equal 321 [240] (Combine 0);
Step 313 Equal 321 [293;294] Rewrite;
Step 397 Equal 402 [238;220;222;295;252] Congruence;
Step 402 Equal 393 [240;213;215;154] (Combine 0);
Step 397 Equal 393 [296;297] Rewrite;
Step 0 AtMost 397 [292;298] Rewrite;
Step 0 AtMost 397 [161;167;183] (Instantiate [] 299);
Step 376 AtMost 396 [300] (Combine 397);
Step 372 AtMost 396 [283;301] (Combine 404);
Step 372 AtMost 406 [158;21;5;282] (Induction 117 372 AtMost 376 26 27 302);
Step 0 AtMost 406 [281;303] (Combine 408);
Step 0 AtMost 405 [304;263] (Combine 409);
Step 0 AtMost 411 [305;34;42;130;44;267] (Combine 412);
Step 413 Equal 414 [114;133;93;269] Congruence;
Step 414 Equal 411 [38;130;42;40;34] (Combine 0);
Step 413 Equal 411 [307;308] Rewrite;
Step 0 AtMost 413 [306;309] Rewrite;
Step 365 AtMost 154 [310] (Combine 413);
Step 154 Equal 365 [274;311] (Combine 366);
Step 154 Equal 365 [5;23;14;30] (Instantiate [] 312);
Step 415 Equal 0 [] (Combine 0);
Step 0 AtMost 415 [139;314] Rewrite;
Step 0 AtMost 26 [] (Combine 26);
Step 29 Integer 0 [] Whole;
Step 118 Integer 0 [21] Whole;
Step 416 Equal 28 [] (Combine 0);
Step 0 AtMost 416 [6;319] Rewrite;
Step 29 AtMost 118 [320] (Combine 416);
Step 417 Equal 26 [146] Unfold;
Step 418 Equal 419 [322;147] Congruence;
Step 419 Equal 0 [] (Combine 0);
Step 418 Equal 0 [323;324] Rewrite;
Step 0 AtMost 418 [139;325] Rewrite;
Step 167 AtMost 417 [326] (Combine 418);
Step 420 AtMost 421 [] Assume;
Step 205 AtMost 118 [] Assume;
Step 0 AtMost 422 [329] (Combine 422);
Step 422 Equal 423 [] (Combine 0);
Step 0 AtMost 423 [330;331] Rewrite;
Step 424 AtMost 425 [] Assume;
Step 0 AtMost 426 [333] (Combine 426);
Step 0 AtMost 423 [] Assume;
Step 0 Less 427 [15;335;23] (Combine 430);
Step 0 AtMost 426 [] Assume;
Step 0 Less 431 [15;335] (Combine 432);
Step 434 Less 0 [338] (Combine 431);
Step 0 AtMost 437 [336;337;339] (Combine 437);
Step 438 Equal 427 [] (Combine 0);
Step 445 Equal 451 [341] Congruence;
Step 451 Equal 437 [336] (Combine 0);
Step 445 Equal 437 [342;343] Rewrite;
Step 0 AtMost 445 [340;344] Rewrite;
Step 444 AtMost 441 [345] (Combine 445);
Step 444 AtMost 441 [334] (Instantiate [] 346);
Step 452 AtMost 453 [328;23;15;332] (Instantiate [(424,420);(425,421)] 347);
Step 205 Integer 0 [207] Whole;
Step 29 AtMost 117 [] Assume;
Step 0 AtMost 454 [350] (Combine 454);
Step 454 Equal 205 [] (Combine 0);
Step 0 AtMost 205 [351;352] Rewrite;
Step 455 AtMost 117 [353;7] (Combine 456);
Step 455 Equal 29 [] (Combine 0);
Step 457 Equal 460 [349;353] Unfold;
Step 458 Equal 117 [] (Combine 0);
Step 459 Equal 420 [357] Congruence;
Step 457 Equal 452 [356;358] Rewrite;
Step 461 Equal 463 [349;353] Unfold;
Step 462 Equal 421 [357] Congruence;
Step 461 Equal 453 [360;361] Rewrite;
Step 457 AtMost 461 [348;359;362] Rewrite;
Step 344 AtMost 464 [317;318;321;327] (Induction 117 420 AtMost 421 29 118 363);
Step 0 AtMost 465 [315;316;364] (Combine 467);
Step 0 AtMost 469 [365;34;44;267] (Combine 471);
Step 473 Equal 475 [114;269] Congruence;
Step 475 Equal 469 [34] (Combine 0);
Step 473 Equal 469 [367;368] Rewrite;
Step 0 AtMost 473 [366;369] Rewrite;
Step 365 AtMost 472 [370] (Combine 473);
Step 476 Equal 0 [] (Combine 0);
Step 0 AtMost 476 [139;372] Rewrite;
Step 477 Equal 419 [147;322] Congruence;
Step 477 Equal 0 [374;324] Rewrite;
Step 0 AtMost 477 [139;375] Rewrite;
Step 417 AtMost 167 [376] (Combine 477);
Step 421 AtMost 420 [] Assume;
Step 480 Equal 483 [341] Congruence;
Step 483 Equal 437 [336] (Combine 0);
Step 480 Equal 437 [379;380] Rewrite;
Step 0 AtMost 480 [340;381] Rewrite;
Step 479 AtMost 478 [382] (Combine 480);
Step 479 AtMost 478 [334] (Instantiate [] 383);
Step 453 AtMost 452 [378;23;15;332] (Instantiate [(424,421);(425,420)] 384);
Step 461 AtMost 457 [385;362;359] Rewrite;
Step 464 AtMost 344 [317;318;321;377] (Induction 117 421 AtMost 420 29 118 386);
Step 0 AtMost 484 [373;316;387] (Combine 486);
Step 0 AtMost 488 [388;34;44;267] (Combine 489);
Step 490 Equal 491 [114;269] Congruence;
Step 491 Equal 488 [34] (Combine 0);
Step 490 Equal 488 [390;391] Rewrite;
Step 0 AtMost 490 [389;392] Rewrite;
Step 472 AtMost 365 [393] (Combine 490);
Step 365 Equal 472 [371;394] (Combine 473);
Step 365 Equal 472 [5;23;14;30] (Instantiate [] 395)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;4;20;21;22;31;36;51;52;53;96;98;110;138;313;396] [] 0)). by_computation. Qed.
End lemma_12_binomials.
Check lemma_12_binomials.accepted.

Module lemma_12_sizes.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (And (Atom AtMost (Literal 0) (Letter 2)) (Atom AtMost (Letter 2) (Letter 0))))]
(Only (And (Atom Equal (Apply2 Div (Apply2 Mul (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 2)))) (Apply2 Pow (Literal 2) (Letter 0))) (Apply2 Div (Literal 1) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 2) (Letter 1))))) (And (Atom Unequal (Apply2 Pow (Literal 2) (Letter 0)) (Literal 0)) (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 2) (Letter 1))) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 1; V0 0; V0 2; F2 Sub 3 4; F1 Ln 1; F2 Mul 6 3; F1 Exp 7; F2 Pow 1 3; F2 Mul 3 6; F1 Exp 10;
F2 Sub 0 9; F2 Sub 4 2; F2 Mul 6 2; F1 Exp 14; F2 Mul 6 4; F1 Exp 16; F2 Div 17 15; F2 Pow 1 13; F2 Mul 13 6; F1 Exp 20; F2 Mul 6 13; F1 Exp 22;
Z0 (-1); F2 Mul 24 6; F2 Mul 25 2; F2 Add 16 26; F1 Exp 27; F1 Exp 26; F2 Mul 17 29; F1 Neg 14; F1 Exp 31; F2 Mul 24 14; F1 Exp 33; F2 Pow 15 24;
Z0 1; F2 Div 36 15; F2 Mul 17 37; F2 Sub 0 19; F2 Pow 1 2; F2 Mul 2 6; F1 Exp 41; F2 Sub 4 3; F1 Neg 43; F2 Pow 1 5; F2 Pow 1 44; F2 Mul 44 6;
F1 Exp 47; F2 Mul 6 43; F1 Neg 49; F1 Exp 50; F2 Mul 25 4; F2 Add 52 7; F1 Exp 53; F1 Exp 52; F2 Mul 55 8; F1 Neg 16; F1 Exp 57; F2 Mul 24 16;
F1 Exp 59; F2 Pow 17 24; F2 Div 36 17; F2 Mul 62 8; F2 Div 8 17; F2 Mul 40 45; F2 Div 65 9; F2 Div 36 19; F2 Sub 66 67; F2 Mul 15 64; F2 Div 69 8; F2 Div 36 18;
F2 Sub 70 71; F1 Neg 68]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 1 HasPower 5 [0] (Table table_power_defined_positive [1;5]);
Step 1 HasPower 3 [0] (Table table_power_defined_positive [1;3]);
Step 0 Less 8 [] (Table table_exp_positive [7]);
Step 9 Equal 11 [0] (Table table_power_exp [1;3]);
Step 10 Equal 7 [] (Combine 0);
Step 11 Equal 8 [6] Congruence;
Step 9 Equal 8 [5;7] Rewrite;
Step 0 Less 9 [4;8] Rewrite;
Step 9 Unequal 0 [9] (Combine 12);
Step 1 HasPower 13 [0] (Table table_power_defined_positive [1;13]);
Step 0 Less 15 [] (Table table_exp_positive [14]);
Step 0 Less 17 [] (Table table_exp_positive [16]);
Step 0 Less 18 [12;13] (Combine 18);
Step 19 Equal 21 [0] (Table table_power_exp [1;13]);
Step 20 Equal 22 [] (Combine 0);
Step 21 Equal 23 [16] Congruence;
Step 22 Equal 27 [] (Combine 0);
Step 23 Equal 28 [18] Congruence;
Step 28 Equal 30 [] (Table table_exp_sum [16;26]);
Step 23 Equal 30 [19;20] Rewrite;
Step 21 Equal 30 [17;21] Rewrite;
Step 26 Equal 31 [] (Combine 0);
Step 29 Equal 32 [23] Congruence;
Step 31 Equal 33 [] (Combine 0);
Step 32 Equal 34 [25] Congruence;
Step 34 Equal 35 [] (Table table_exp_multiple [14;24]);
Step 32 Equal 35 [26;27] Rewrite;
Step 29 Equal 35 [24;28] Rewrite;
Step 35 Equal 37 [12] (Combine 0);
Step 29 Equal 37 [29;30] Rewrite;
Step 30 Equal 38 [31] Congruence;
Step 38 Equal 18 [12] (Combine 0);
Step 30 Equal 18 [32;33] Rewrite;
Step 21 Equal 18 [22;34] Rewrite;
Step 19 Equal 18 [15;35] Rewrite;
Step 0 Less 19 [14;36] Rewrite;
Step 19 Unequal 0 [37] (Combine 39);
Step 40 Equal 42 [0] (Table table_power_exp [1;2]);
Step 41 Equal 14 [] (Combine 0);
Step 42 Equal 15 [40] Congruence;
Step 40 Equal 15 [39;41] Rewrite;
Step 5 Equal 44 [] (Combine 0);
Step 45 Equal 46 [43] Congruence;
Step 46 Equal 48 [0] (Table table_power_exp [1;44]);
Step 45 Equal 48 [44;45] Rewrite;
Step 47 Equal 50 [] (Combine 0);
Step 48 Equal 51 [47] Congruence;
Step 50 Equal 53 [] (Combine 0);
Step 51 Equal 54 [49] Congruence;
Step 54 Equal 56 [] (Table table_exp_sum [52;7]);
Step 51 Equal 56 [50;51] Rewrite;
Step 48 Equal 56 [48;52] Rewrite;
Step 52 Equal 57 [] (Combine 0);
Step 55 Equal 58 [54] Congruence;
Step 57 Equal 59 [] (Combine 0);
Step 58 Equal 60 [56] Congruence;
Step 60 Equal 61 [] (Table table_exp_multiple [16;24]);
Step 58 Equal 61 [57;58] Rewrite;
Step 55 Equal 61 [55;59] Rewrite;
Step 61 Equal 62 [13] (Combine 0);
Step 55 Equal 62 [60;61] Rewrite;
Step 56 Equal 63 [62] Congruence;
Step 63 Equal 64 [13] (Combine 0);
Step 56 Equal 64 [63;64] Rewrite;
Step 48 Equal 64 [53;65] Rewrite;
Step 45 Equal 64 [46;66] Rewrite;
Step 68 Equal 72 [42;67;8;36] Congruence;
Step 72 Equal 0 [13;4;12] (Combine 0);
Step 68 Equal 0 [68;69] Rewrite;
Step 66 Equal 67 [70] (Combine 73)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;3;10;11;38;71] [] 0)). by_computation. Qed.
End lemma_12_sizes.
Check lemma_12_sizes.accepted.

Module lemma_12_room.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (And (Atom AtMost (Literal 0) (Letter 1)) (Atom AtMost (Letter 1) (Letter 0))))]
(Only (AtLeast (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Sub (Apply2 Add (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Literal 1)))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 0; V0 1; F2 Sub 2 3; F2 Sub 3 2; F1 Neg 5; F1 Ln 1; F2 Mul 7 3; F1 Exp 8; F1 Exp 0; Z0 1;
F2 Sub 9 11; F2 Mul 7 5; F1 Neg 13; F2 Mul 7 2; F2 Sub 15 8; F1 Exp 15; F2 Sub 17 9; F2 Sub 9 17; F2 Mul 12 19; F1 Neg 20; F2 Div 21 9; F2 Pow 1 2;
F2 Mul 2 7; F1 Exp 24; F2 Pow 1 3; F2 Mul 3 7; F1 Exp 27; F2 Pow 1 4; F2 Pow 1 6; F2 Mul 6 7; F1 Exp 31; F1 Exp 14; Z0 (-1); F2 Mul 34 7;
F2 Mul 35 3; F2 Add 36 15; F1 Exp 37; F1 Exp 36; F2 Mul 39 17; F1 Neg 8; F1 Exp 41; F2 Mul 34 8; F1 Exp 43; F2 Pow 9 34; F2 Div 11 9; F2 Mul 46 17;
F2 Div 17 9; F2 Add 26 29; F2 Sub 49 11; F2 Sub 23 50; F2 Add 9 48; F2 Sub 52 11; F2 Sub 17 53]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 1 HasPower 3 [0] (Table table_power_defined_positive [1;3]);
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 3 AtMost 2 [] Assume;
Step 0 AtMost 4 [4] (Combine 4);
Step 4 Equal 6 [] (Combine 0);
Step 0 AtMost 6 [5;6] Rewrite;
Step 0 Less 9 [] (Table table_exp_positive [8]);
Step 0 Less 7 [] (Enclose false 64 0 0 []);
Step 0 AtMost 3 [] Assume;
Step 0 AtMost 8 [9;10] (Combine 8);
Step 10 AtMost 9 [11] (Table table_exp_monotone [0;8]);
Step 10 Equal 11 [] (Table table_exp_zero []);
Step 11 AtMost 9 [12;13] Rewrite;
Step 0 AtMost 12 [14] (Combine 12);
Step 0 AtMost 4 [] Assume;
Step 5 AtMost 0 [16] (Combine 4);
Step 0 AtMost 14 [9;17] (Combine 14);
Step 16 Equal 14 [] (Combine 0);
Step 0 AtMost 16 [18;19] Rewrite;
Step 8 AtMost 15 [20] (Combine 16);
Step 9 AtMost 17 [21] (Table table_exp_monotone [8;15]);
Step 0 AtMost 18 [22] (Combine 18);
Step 19 AtMost 0 [23] (Combine 18);
Step 0 AtMost 22 [8;15;24] (Combine 22);
Step 23 Equal 25 [0] (Table table_power_exp [1;2]);
Step 24 Equal 15 [] (Combine 0);
Step 25 Equal 17 [27] Congruence;
Step 23 Equal 17 [26;28] Rewrite;
Step 26 Equal 28 [0] (Table table_power_exp [1;3]);
Step 27 Equal 8 [] (Combine 0);
Step 28 Equal 9 [31] Congruence;
Step 26 Equal 9 [30;32] Rewrite;
Step 29 Equal 30 [6] Congruence;
Step 30 Equal 32 [0] (Table table_power_exp [1;6]);
Step 29 Equal 32 [34;35] Rewrite;
Step 31 Equal 14 [] (Combine 0);
Step 32 Equal 33 [37] Congruence;
Step 14 Equal 37 [] (Combine 0);
Step 33 Equal 38 [39] Congruence;
Step 38 Equal 40 [] (Table table_exp_sum [36;15]);
Step 33 Equal 40 [40;41] Rewrite;
Step 32 Equal 40 [38;42] Rewrite;
Step 36 Equal 41 [] (Combine 0);
Step 39 Equal 42 [44] Congruence;
Step 41 Equal 43 [] (Combine 0);
Step 42 Equal 44 [46] Congruence;
Step 44 Equal 45 [] (Table table_exp_multiple [8;34]);
Step 42 Equal 45 [47;48] Rewrite;
Step 39 Equal 45 [45;49] Rewrite;
Step 45 Equal 46 [8] (Combine 0);
Step 39 Equal 46 [50;51] Rewrite;
Step 40 Equal 47 [52] Congruence;
Step 47 Equal 48 [8] (Combine 0);
Step 40 Equal 48 [53;54] Rewrite;
Step 32 Equal 48 [43;55] Rewrite;
Step 29 Equal 48 [36;56] Rewrite;
Step 51 Equal 54 [29;33;57] Congruence;
Step 54 Equal 22 [8] (Combine 0);
Step 51 Equal 22 [58;59] Rewrite;
Step 0 AtMost 51 [25;60] Rewrite;
Step 50 AtMost 23 [61] (Combine 51);
Step 50 AtMost 23 [5] (Instantiate [] 62)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;3;63] [] 0)). by_computation. Qed.
End lemma_12_room.
Check lemma_12_room.accepted.

Module lemma_12_factor.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (Atom Less (Letter 0) (Apply2 Sub (Letter 1) (Literal 1))))]
(Only (And (Atom Equal (Apply2 Div (Apply2 Sub (Apply2 Sub (Letter 1) (Letter 2)) (Letter 0)) (Apply2 Sub (Apply2 Sub (Letter 1) (Literal 1)) (Letter 0))) (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Sub (Apply2 Sub (Letter 1) (Literal 1)) (Letter 0))))) (Atom Unequal (Apply2 Sub (Apply2 Sub (Letter 1) (Literal 1)) (Letter 0)) (Literal 0)))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 1; Z0 1; F2 Sub 2 3; F2 Sub 4 1; F2 Sub 2 1; F2 Sub 6 3; F2 Sub 0 5; V0 2; F2 Sub 2 9; F2 Sub 10 1;
F2 Div 11 5; F2 Sub 9 3; F2 Div 13 5; F2 Sub 3 14; F2 Sub 12 15; F2 Div 11 7; F2 Div 13 7; F2 Sub 3 18; F2 Sub 17 19; F1 Neg 16]].
Definition steps : list (list step) := [[
Step 1 Less 4 [] Assume;
Step 0 Less 5 [0] (Combine 5);
Step 5 Equal 7 [] (Combine 0);
Step 0 Less 7 [1;2] Rewrite;
Step 0 Less 7 [] Assume;
Step 0 Less 5 [4;2] Rewrite;
Step 5 Unequal 0 [5] (Combine 8);
Step 5 Unequal 0 [3] (Instantiate [] 6);
Step 16 Equal 20 [2] Congruence;
Step 20 Equal 0 [4] (Combine 0);
Step 16 Equal 0 [8;9] Rewrite;
Step 12 Equal 15 [10] (Combine 21);
Step 12 Equal 15 [3] (Instantiate [] 11)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [7;12] [] 0)). by_computation. Qed.
End lemma_12_factor.
Check lemma_12_factor.accepted.

Module lemma_12_ratio.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 1)))]
(Only (And (AtLeast (Apply2 Div (Literal 1) (Apply2 Pow (Literal 2) (Apply1 Ceil (Apply1 Sqrt (Letter 0))))) (Apply2 Div (Literal 1) (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))))) (And (Atom AtMost (Literal 0) (Letter 0)) (And (Atom Unequal (Apply2 Pow (Literal 2) (Apply1 Ceil (Apply1 Sqrt (Letter 0)))) (Literal 0)) (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))) (Literal 0)))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; V0 0; F2 Sub 2 1; F2 Add 3 1; Z0 2; F1 Sqrt 2; F1 Ceil 6; F1 Ln 5; F2 Mul 8 7; F1 Exp 9; F2 Pow 5 7;
F2 Mul 7 8; F1 Exp 12; F2 Sub 0 11; F2 Add 6 1; F2 Mul 8 6; F1 Exp 16; F2 Mul 5 17; F2 Pow 5 15; F2 Mul 15 8; F1 Exp 20; F2 Mul 8 15; F1 Exp 22;
F2 Add 16 8; F1 Exp 24; F1 Exp 8; F2 Mul 17 26; F2 Mul 17 5; F2 Sub 0 19; F2 Sub 15 7; F1 Sqrt 1; F2 Pow 31 5; F2 Pow 6 5; F2 Pow 1 5; F2 Sub 34 1;
F1 Neg 35; V0 1; F2 Sub 37 6; F2 Sub 6 37; F1 Neg 39; F1 Neg 6; F2 Div 41 1; F1 Neg 42; F2 Div 38 1; F2 Sub 6 1; F2 Add 45 38; F2 Sub 15 37;
F2 Sub 37 1; F2 Pow 48 5; F2 Sub 49 49; F1 Neg 50; F1 Sqrt 49; F2 Mul 8 52; F2 Mul 8 48; F1 Exp 53; F1 Exp 54; F2 Mul 8 37; Z0 (-1); F2 Mul 58 8;
F2 Add 57 59; F1 Exp 60; F1 Exp 57; F1 Exp 59; F2 Mul 62 63; F1 Neg 8; F1 Exp 65; F2 Pow 26 58; F2 Pow 5 58; Q0 1 2; F2 Mul 62 69; F2 Mul 69 62;
F2 Mul 5 55; F2 Sub 72 62; F2 Mul 5 71; F2 Sub 74 62; F2 Sub 1 37; F2 Div 76 1; F1 Neg 77; F2 Div 47 1; F2 Sub 6 48; F2 Mul 5 48; F2 Add 80 81; F2 Mul 80 82;
F2 Sub 2 49; F2 Pow 37 5; F2 Add 85 1; F2 Mul 5 37; F2 Sub 86 87; F2 Sub 88 2; F1 Neg 89; F2 Add 87 2; F2 Sub 91 85; F2 Sub 92 1; F2 Div 90 1; F2 Sub 87 85;
F2 Sub 95 1; F2 Div 96 1; F1 Neg 97; F2 Div 93 1; F2 Add 49 84; F2 Mul 8 17; F2 Div 101 6; F2 Mul 5 6; F2 Div 1 103; F2 Mul 8 104; F2 Mul 17 105; F2 Mul 5 106;
F2 Sub 18 62; F2 Sub 108 73; F2 Add 73 109; F2 Sub 18 10; F2 Sub 10 18; Q0 (-1) 2; F2 Mul 113 112; F2 Mul 17 10; F2 Div 114 115; F2 Div 1 11; F2 Div 1 19; F2 Sub 117 118;
F2 Div 1 10; F2 Div 1 18; F2 Sub 120 121]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 0 AtMost 2 [1] (Combine 2);
Step 0 Less 5 [] (Combine 5);
Step 5 HasPower 7 [3] (Table table_power_defined_positive [5;7]);
Step 0 Less 10 [] (Table table_exp_positive [9]);
Step 11 Equal 13 [3] (Table table_power_exp [5;7]);
Step 12 Equal 9 [] (Combine 0);
Step 13 Equal 10 [7] Congruence;
Step 11 Equal 10 [6;8] Rewrite;
Step 0 Less 11 [5;9] Rewrite;
Step 11 Unequal 0 [10] (Combine 14);
Step 5 HasPower 15 [3] (Table table_power_defined_positive [5;15]);
Step 0 Less 17 [] (Table table_exp_positive [16]);
Step 0 Less 18 [13] (Combine 18);
Step 19 Equal 21 [3] (Table table_power_exp [5;15]);
Step 20 Equal 22 [] (Combine 0);
Step 21 Equal 23 [16] Congruence;
Step 22 Equal 24 [] (Combine 0);
Step 23 Equal 25 [18] Congruence;
Step 25 Equal 27 [] (Table table_exp_sum [16;8]);
Step 23 Equal 27 [19;20] Rewrite;
Step 21 Equal 27 [17;21] Rewrite;
Step 26 Equal 5 [3] (Table table_exp_ln [5]);
Step 27 Equal 28 [23] Congruence;
Step 28 Equal 18 [] (Combine 0);
Step 27 Equal 18 [24;25] Rewrite;
Step 21 Equal 18 [22;26] Rewrite;
Step 19 Equal 18 [15;27] Rewrite;
Step 0 Less 19 [14;28] Rewrite;
Step 19 Unequal 0 [29] (Combine 29);
Step 6 AtMost 6 [] (Combine 0);
Step 6 AtMost 7 [] (Table table_ceil_lower [6]);
Step 7 Less 15 [] (Table table_ceil_upper [6]);
Step 15 AtMost 15 [] (Combine 0);
Step 7 AtMost 15 [33] (Combine 30);
Step 0 AtMost 6 [] (Table table_sqrt_nonnegative [2]);
Step 0 AtMost 1 [] (Combine 1);
Step 32 Equal 1 [37] (Table table_sqrt_squared [1]);
Step 33 Equal 2 [2] (Table table_sqrt_squared [2]);
Step 32 AtMost 33 [0;38;39] Rewrite;
Step 31 AtMost 6 [36;40] (Table table_square_monotone [31;6]);
Step 35 Equal 0 [] (Combine 0);
Step 34 Equal 1 [42] (Combine 36);
Step 31 Equal 1 [37;43] (Table table_sqrt_value [1;1]);
Step 1 AtMost 6 [41;44] Rewrite;
Step 6 AtMost 37 [] Assume;
Step 0 AtMost 38 [46] (Combine 38);
Step 38 Equal 40 [] (Combine 0);
Step 0 AtMost 40 [47;48] Rewrite;
Step 0 Less 1 [] (Combine 1);
Step 43 AtMost 37 [47;50] (Combine 44);
Step 43 Equal 6 [] (Combine 0);
Step 1 AtMost 37 [45;46] (Combine 46);
Step 37 AtMost 15 [] Assume;
Step 0 AtMost 47 [54] (Combine 47);
Step 0 AtMost 0 [] (Combine 0);
Step 1 AtMost 37 [] Assume;
Step 0 AtMost 48 [57] (Combine 48);
Step 50 Equal 0 [] (Combine 0);
Step 49 Equal 49 [59] (Combine 51);
Step 52 Equal 48 [58;60] (Table table_sqrt_value [49;48]);
Step 53 Equal 54 [61] Congruence;
Step 55 Equal 56 [62] Congruence;
Step 54 Equal 60 [] (Combine 0);
Step 56 Equal 61 [64] Congruence;
Step 61 Equal 64 [] (Table table_exp_sum [57;59]);
Step 56 Equal 64 [65;66] Rewrite;
Step 55 Equal 64 [63;67] Rewrite;
Step 59 Equal 65 [] (Combine 0);
Step 63 Equal 66 [69] Congruence;
Step 65 Equal 59 [] (Combine 0);
Step 66 Equal 63 [71] Congruence;
Step 63 Equal 67 [] (Table table_exp_multiple [8;58]);
Step 66 Equal 67 [72;73] Rewrite;
Step 67 Equal 68 [23] Congruence;
Step 68 Equal 69 [] (Combine 0);
Step 67 Equal 69 [75;76] Rewrite;
Step 63 Equal 69 [73;77] Rewrite;
Step 64 Equal 70 [78] Congruence;
Step 70 Equal 71 [] (Combine 0);
Step 64 Equal 71 [79;80] Rewrite;
Step 55 Equal 71 [68;81] Rewrite;
Step 73 Equal 75 [82] Congruence;
Step 75 Equal 0 [] (Combine 0);
Step 73 Equal 0 [83;84] Rewrite;
Step 0 AtMost 73 [56;85] Rewrite;
Step 0 AtMost 47 [] Assume;
Step 78 AtMost 6 [87;50] (Combine 79);
Step 78 Equal 48 [] (Combine 0);
Step 48 AtMost 6 [88;89] Rewrite;
Step 49 AtMost 33 [90;58] (Combine 83);
Step 49 AtMost 2 [91;39] Rewrite;
Step 0 AtMost 84 [92] (Combine 84);
Step 84 Equal 90 [] (Combine 0);
Step 0 AtMost 90 [93;94] Rewrite;
Step 0 AtMost 93 [95] (Combine 94);
Step 98 AtMost 2 [96;50] (Combine 99);
Step 98 Equal 49 [] (Combine 0);
Step 0 AtMost 49 [] (Combine 49);
Step 49 Less 2 [] Assume;
Step 0 Less 84 [100] (Combine 84);
Step 0 Less 90 [101;94] Rewrite;
Step 0 Less 93 [102] (Combine 94);
Step 98 Less 2 [103;50] (Combine 99);
Step 0 Less 2 [99;100] (Combine 100);
Step 0 Less 2 [] Assume;
Step 0 Less 6 [106] (Table table_sqrt_positive [2]);
Step 0 Less 8 [] (Enclose false 64 0 0 []);
Step 0 AtMost 102 [107;108;13] (Combine 102);
Step 107 Equal 102 [107] (Combine 0);
Step 0 AtMost 107 [109;110] Rewrite;
Step 0 AtMost 107 [105] (Instantiate [] 111);
Step 73 AtMost 108 [92] (Monotone 108 2 49 2 [112;105]);
Step 0 AtMost 108 [86;113] (Combine 110);
Step 0 AtMost 108 [53;55] (Instantiate [] 114);
Step 0 AtMost 111 [32;35] (Instantiate [(37,7)] 115);
Step 112 AtMost 0 [116] (Combine 111);
Step 0 AtMost 116 [13;5;117] (Combine 116);
Step 119 Equal 122 [9;28] Congruence;
Step 122 Equal 116 [5;13] (Combine 0);
Step 119 Equal 116 [119;120] Rewrite;
Step 0 AtMost 119 [118;121] Rewrite;
Step 118 AtMost 117 [122] (Combine 119)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;4;11;12;30;123] [] 0)). by_computation. Qed.
End lemma_12_ratio.
Check lemma_12_ratio.accepted.

Module lemma_12_least_factor.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (AtLeast (Letter 3) (Literal 1)));(Only (AtLeast (Letter 2) (Letter 1)));(Only (And (Atom AtMost (Literal 0) (Letter 0)) (Atom AtMost (Letter 0) (Apply2 Sub (Letter 1) (Literal 2)))))]
(Only (And (AtLeast (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 3) (Literal 1)) (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 0)))) (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 3) (Literal 1)) (Apply2 Add (Apply2 Sub (Letter 2) (Letter 1)) (Literal 1))))) (And (Atom Unequal (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 0)) (Literal 0)) (Atom Unequal (Apply2 Add (Apply2 Sub (Letter 2) (Letter 1)) (Literal 1)) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; V0 1; V0 2; F2 Sub 2 1; V0 0; Z0 2; F2 Sub 1 5; F2 Sub 6 4; F2 Sub 1 4; F2 Sub 8 5; F2 Sub 2 4; Z0 1;
F2 Sub 10 11; F2 Add 3 9; F2 Add 13 11; F2 Sub 2 11; F2 Sub 15 4; F2 Sub 0 16; F2 Add 2 11; F2 Sub 18 1; F2 Add 3 11; F2 Sub 0 20; V0 3; F2 Sub 22 11;
F2 Mul 23 9; F2 Mul 19 12; F2 Div 24 25; F2 Div 23 16; F2 Sub 11 27; F2 Div 23 20; F2 Sub 11 29; F2 Sub 28 30; F2 Div 23 12; F2 Sub 11 32; F2 Div 23 19; F2 Sub 11 34;
F2 Sub 33 35]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 3 [0] (Combine 3);
Step 4 AtMost 6 [] Assume;
Step 0 AtMost 7 [2] (Combine 7);
Step 7 Equal 9 [] (Combine 0);
Step 0 AtMost 9 [3;4] Rewrite;
Step 0 AtMost 3 [] Assume;
Step 0 AtMost 9 [] Assume;
Step 0 Less 12 [6;7] (Combine 14);
Step 16 Equal 12 [] (Combine 0);
Step 0 Less 16 [8;9] Rewrite;
Step 16 Unequal 0 [10] (Combine 17);
Step 16 Unequal 0 [1;5] (Instantiate [] 11);
Step 0 Less 19 [6] (Combine 20);
Step 20 Equal 19 [] (Combine 0);
Step 0 Less 20 [13;14] Rewrite;
Step 20 Unequal 0 [15] (Combine 21);
Step 20 Unequal 0 [1] (Instantiate [] 16);
Step 11 AtMost 22 [] Assume;
Step 0 AtMost 23 [18] (Combine 23);
Step 0 AtMost 26 [13;8;19;7] (Combine 26);
Step 31 Equal 36 [9;14] Congruence;
Step 36 Equal 26 [8;13] (Combine 0);
Step 31 Equal 26 [21;22] Rewrite;
Step 0 AtMost 31 [20;23] Rewrite;
Step 30 AtMost 28 [24] (Combine 31);
Step 30 AtMost 28 [1;5] (Instantiate [] 25)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [12;17;26] [] 0)). by_computation. Qed.
End lemma_12_least_factor.
Check lemma_12_least_factor.accepted.

Module lemma_12_extra_factor.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (And (Atom Less (Literal 0) (Letter 1)) (Atom AtMost (Letter 1) (Literal 1))));(Only (AtLeast (Letter 0) (Literal 2)))]
(Only (And (AtLeast (Apply2 Pow (Letter 1) (Apply2 Sub (Letter 0) (Literal 1))) (Apply2 Pow (Letter 1) (Letter 0))) (And (Atom HasPower (Letter 1) (Apply2 Sub (Letter 0) (Literal 1))) (Atom HasPower (Letter 1) (Letter 0))))).
Definition terms : list (list row) := [[
Z0 0; V0 1; V0 0; Z0 1; F2 Sub 2 3; F2 Sub 3 1; F2 Sub 1 3; F1 Ln 1; F2 Mul 2 7; F1 Exp 8; F2 Mul 6 9; F1 Neg 10;
F2 Div 11 1; F2 Pow 1 4; F2 Mul 4 7; F1 Exp 14; F2 Mul 7 4; F1 Exp 16; Z0 (-1); F2 Mul 18 7; F2 Add 8 19; F1 Exp 20; F1 Exp 19; F2 Mul 9 22;
F1 Neg 7; F1 Exp 24; F1 Exp 7; F2 Pow 26 18; F2 Pow 1 18; F2 Div 3 1; F2 Mul 9 29; F2 Div 9 1; F2 Pow 1 2; F2 Sub 13 32; F2 Sub 31 9]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] Assume;
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 1 AtMost 3 [] Assume;
Step 0 AtMost 5 [3] (Combine 5);
Step 6 AtMost 0 [4] (Combine 5);
Step 0 Less 9 [] (Table table_exp_positive [8]);
Step 0 AtMost 12 [0;5;6] (Combine 12);
Step 13 Equal 15 [0] (Table table_power_exp [1;4]);
Step 14 Equal 16 [] (Combine 0);
Step 15 Equal 17 [9] Congruence;
Step 16 Equal 20 [] (Combine 0);
Step 17 Equal 21 [11] Congruence;
Step 21 Equal 23 [] (Table table_exp_sum [8;19]);
Step 17 Equal 23 [12;13] Rewrite;
Step 15 Equal 23 [10;14] Rewrite;
Step 19 Equal 24 [] (Combine 0);
Step 22 Equal 25 [16] Congruence;
Step 24 Equal 19 [] (Combine 0);
Step 25 Equal 22 [18] Congruence;
Step 22 Equal 27 [] (Table table_exp_multiple [7;18]);
Step 25 Equal 27 [19;20] Rewrite;
Step 26 Equal 1 [0] (Table table_exp_ln [1]);
Step 27 Equal 28 [22] Congruence;
Step 28 Equal 29 [0] (Combine 0);
Step 27 Equal 29 [23;24] Rewrite;
Step 22 Equal 29 [20;25] Rewrite;
Step 23 Equal 30 [26] Congruence;
Step 30 Equal 31 [0] (Combine 0);
Step 23 Equal 31 [27;28] Rewrite;
Step 15 Equal 31 [15;29] Rewrite;
Step 13 Equal 31 [8;30] Rewrite;
Step 32 Equal 9 [0] (Table table_power_exp [1;2]);
Step 33 Equal 34 [31;32] Congruence;
Step 34 Equal 12 [0] (Combine 0);
Step 33 Equal 12 [33;34] Rewrite;
Step 0 AtMost 33 [7;35] Rewrite;
Step 32 AtMost 13 [36] (Combine 33)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;37] [] 0)). by_computation. Qed.
End lemma_12_extra_factor.
Check lemma_12_extra_factor.accepted.

Module lemma_12_simpler_factor.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (AtLeast (Letter 2) (Literal 4)));(Only (AtLeast (Letter 0) (Literal 2)));(Only (Atom Equal (Letter 1) (Apply2 Mul (Letter 0) (Letter 2))))]
(Only (And (AtLeast (Literal 1) (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Add (Apply2 Sub (Letter 1) (Letter 0)) (Literal 1))))) (And (AtLeast (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 2) (Literal 1)) (Apply2 Add (Apply2 Sub (Letter 1) (Letter 0)) (Literal 1)))) (Apply2 Sub (Literal 1) (Apply2 Div (Letter 2) (Apply2 Sub (Letter 1) (Letter 0))))) (And (Greater (Apply2 Sub (Literal 1) (Apply2 Div (Letter 2) (Apply2 Sub (Letter 1) (Letter 0)))) (Literal 0)) (And (Atom Unequal (Apply2 Add (Apply2 Sub (Letter 1) (Letter 0)) (Literal 1)) (Literal 0)) (Atom Unequal (Apply2 Sub (Letter 1) (Letter 0)) (Literal 0))))))).
Definition terms : list (list row) := [[
Z0 0; V0 1; V0 0; V0 2; F2 Mul 2 3; F2 Sub 4 1; F2 Sub 1 4; F1 Neg 5; Z0 2; F2 Sub 2 8; F2 Add 9 8; Z0 4;
Z0 8; F2 Sub 4 12; F2 Sub 3 11; F2 Mul 2 14; F2 Mul 11 9; F2 Add 15 16; F2 Add 13 6; F2 Add 14 11; F2 Sub 1 12; F2 Add 20 12; F2 Mul 1 3; F2 Add 22 3;
F2 Sub 23 1; Z0 1; F2 Add 1 25; F2 Mul 26 14; Z0 3; F2 Mul 28 1; F2 Add 29 11; F2 Add 27 30; F2 Div 24 3; F2 Div 1 3; F2 Sub 1 33; F2 Add 34 25;
F1 Neg 1; F2 Div 36 3; F1 Neg 37; F2 Div 5 3; F2 Div 6 3; F2 Sub 33 2; F2 Sub 1 2; F2 Add 42 25; F2 Sub 0 43; F2 Sub 3 25; F2 Add 14 28; F2 Mul 1 45;
F2 Div 47 3; F2 Sub 0 42; F2 Mul 3 45; F2 Div 50 24; F2 Div 45 35; F2 Sub 25 52; F2 Sub 25 53; F2 Div 45 32; F2 Sub 25 55; F2 Sub 25 56; F2 Div 45 43; F2 Sub 25 58;
F2 Pow 3 8; F2 Add 60 22; F2 Sub 61 1; F2 Pow 14 8; Z0 16; F2 Add 29 64; F2 Add 63 65; F2 Add 1 12; F2 Mul 67 14; F2 Add 66 68; F2 Mul 3 62; F2 Mul 47 24;
F2 Div 70 71; F2 Div 3 34; F2 Sub 25 73; F2 Sub 53 74; F2 Div 3 48; F2 Sub 25 76; F2 Sub 56 77; F2 Div 3 42; F2 Sub 25 79; F2 Sub 33 8; F2 Mul 8 3; F2 Sub 82 1;
F1 Neg 83; F2 Div 84 3; F2 Sub 1 82; F2 Div 25 3; F2 Div 85 87; F2 Sub 22 60; F2 Sub 89 1; Q0 1 2; F2 Mul 3 86; F2 Mul 91 92; F2 Add 93 20; F2 Mul 1 14;
F2 Mul 91 95; F2 Add 94 96; F2 Add 97 12; F2 Add 60 1; F2 Sub 99 22; F1 Neg 100; F2 Div 101 47]].
Definition steps : list (list step) := [[
Step 1 Equal 4 [] Assume;
Step 1 AtMost 4 [0] (Combine 5);
Step 0 AtMost 5 [1] (Combine 5);
Step 4 AtMost 1 [0] (Combine 6);
Step 0 AtMost 6 [3] (Combine 6);
Step 6 Equal 7 [] (Combine 0);
Step 0 AtMost 7 [4;5] Rewrite;
Step 8 AtMost 2 [] Assume;
Step 0 Less 2 [7] (Combine 10);
Step 11 AtMost 3 [] Assume;
Step 0 AtMost 13 [8;9;7] (Combine 17);
Step 12 AtMost 4 [10] (Combine 13);
Step 12 AtMost 1 [11;3] (Combine 18);
Step 0 Less 3 [9] (Combine 19);
Step 12 AtMost 1 [] Assume;
Step 0 Less 1 [14] (Combine 21);
Step 0 Less 24 [15;9] (Combine 31);
Step 0 Less 32 [13;16] (Combine 32);
Step 35 Equal 32 [13] (Combine 0);
Step 0 Less 35 [17;18] Rewrite;
Step 0 AtMost 5 [] Assume;
Step 38 AtMost 2 [20;13] (Combine 39);
Step 38 Equal 33 [13] (Combine 0);
Step 33 AtMost 2 [21;22] Rewrite;
Step 0 AtMost 6 [] Assume;
Step 2 AtMost 33 [24;13] (Combine 40);
Step 2 Equal 33 [23;25] (Combine 41);
Step 0 Less 43 [19;26] Rewrite;
Step 43 Unequal 0 [27] (Combine 44);
Step 43 Unequal 0 [2;4;12] (Instantiate [] 28);
Step 0 Less 45 [9] (Combine 46);
Step 0 Less 48 [13;15;30] (Combine 48);
Step 34 Equal 48 [13] (Combine 0);
Step 0 Less 34 [31;32] Rewrite;
Step 0 Less 42 [33;26] Rewrite;
Step 42 Unequal 0 [34] (Combine 49);
Step 42 Unequal 0 [2;4;12] (Instantiate [] 35);
Step 0 AtMost 51 [16;13;30] (Combine 51);
Step 54 Equal 57 [18] Congruence;
Step 57 Equal 51 [13;16] (Combine 0);
Step 54 Equal 51 [38;39] Rewrite;
Step 0 AtMost 54 [37;40] Rewrite;
Step 53 AtMost 25 [41] (Combine 54);
Step 59 AtMost 25 [42;26] Rewrite;
Step 59 AtMost 25 [2;4;12] (Instantiate [] 43);
Step 0 Less 62 [9;15] (Combine 69);
Step 0 AtMost 72 [15;30;16;13;45] (Combine 72);
Step 75 Equal 78 [18;32] Congruence;
Step 78 Equal 72 [13;16;15;30] (Combine 0);
Step 75 Equal 72 [47;48] Rewrite;
Step 0 AtMost 75 [46;49] Rewrite;
Step 74 AtMost 53 [50] (Combine 75);
Step 80 AtMost 59 [51;26] Rewrite;
Step 80 AtMost 59 [2;4;12] (Instantiate [] 52);
Step 8 AtMost 33 [7;26] Rewrite;
Step 0 AtMost 81 [54] (Combine 81);
Step 81 Equal 85 [13] (Combine 0);
Step 0 AtMost 85 [55;56] Rewrite;
Step 0 AtMost 86 [57;13] (Combine 88);
Step 0 AtMost 86 [] Assume;
Step 0 Less 90 [13;59;14;15;9] (Combine 98);
Step 100 Less 0 [60] (Combine 90);
Step 0 Less 102 [15;30;61] (Combine 102);
Step 74 Equal 77 [32] Congruence;
Step 77 Equal 102 [15;13;30] (Combine 0);
Step 74 Equal 102 [63;64] Rewrite;
Step 0 Less 74 [62;65] Rewrite;
Step 0 Less 74 [58] (Instantiate [] 66);
Step 0 Less 80 [67;26] Rewrite;
Step 0 Less 80 [2;4;12] (Instantiate [] 68)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [29;36;44;53;69] [] 0)). by_computation. Qed.
End lemma_12_simpler_factor.
Check lemma_12_simpler_factor.accepted.

Module lemma_12_square.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (Greater (Letter 2) (Literal 0)))]
(Only (And (Atom Equal (Apply2 Pow (Letter 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (NaturalPower (Apply2 Pow (Letter 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Apply2 Sub (Letter 0) (Letter 1)) (Literal 1)))) 2)) (And (Atom HasPower (Letter 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Atom HasPower (Letter 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Apply2 Sub (Letter 0) (Letter 1)) (Literal 1))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 0; V0 1; F2 Sub 2 3; V0 2; F2 Pow 1 4; Z0 1; F2 Sub 4 7; F2 Pow 1 8; F2 Sub 3 2; F1 Neg 10;
F2 Pow 1 11; F1 Ln 1; F2 Mul 11 13; F1 Exp 14; F2 Mul 13 10; F1 Neg 16; F1 Exp 17; Z0 (-1); F2 Mul 19 13; F2 Mul 20 3; F2 Mul 13 2; F2 Add 21 22;
F1 Exp 23; F1 Exp 21; F1 Exp 22; F2 Mul 25 26; F2 Mul 13 3; F1 Neg 28; F1 Exp 29; F2 Mul 19 28; F1 Exp 31; F1 Exp 28; F2 Pow 33 19; F2 Div 7 33;
F2 Mul 35 26; F2 Div 26 33; F2 Pow 5 6; F2 Pow 5 37; F1 Ln 5; F2 Mul 37 40; F1 Exp 41; F2 Mul 40 26; F2 Div 43 33; F1 Exp 44; F2 Add 3 7; F2 Sub 46 2;
F1 Neg 47; F2 Pow 1 48; F2 Mul 48 13; F1 Exp 50; F2 Mul 13 47; F1 Neg 52; F1 Exp 53; F2 Add 22 20; F2 Add 21 55; F1 Exp 56; F1 Exp 55; F2 Mul 25 58;
F2 Sub 2 7; F2 Mul 13 60; F1 Exp 61; F1 Exp 20; F2 Mul 26 63; F1 Neg 13; F1 Exp 65; F1 Exp 13; F2 Pow 67 19; F2 Pow 1 19; Q0 1 2; F2 Mul 26 70;
F2 Mul 70 26; F2 Mul 35 72; F2 Div 72 33; F2 Pow 5 9; F2 Pow 5 74; F2 Mul 74 40; F1 Exp 77; F2 Mul 70 40; F2 Mul 79 26; F2 Div 80 33; F1 Exp 81; F2 Pow 75 1;
F2 Sub 38 83; F2 Pow 82 1; F2 Sub 45 85; F2 Sub 85 45; F1 Neg 87; F2 Mul 1 81; F1 Exp 89; F2 Sub 85 85; F1 Neg 91; F1 Neg 84]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 0 Less 5 [] Assume;
Step 5 HasPower 6 [2] (Table table_power_defined_positive [5;6]);
Step 1 HasPower 8 [0] (Table table_power_defined_positive [1;8]);
Step 5 HasPower 9 [2] (Table table_power_defined_positive [5;9]);
Step 4 Equal 11 [] (Combine 0);
Step 6 Equal 12 [6] Congruence;
Step 12 Equal 15 [0] (Table table_power_exp [1;11]);
Step 6 Equal 15 [7;8] Rewrite;
Step 14 Equal 17 [] (Combine 0);
Step 15 Equal 18 [10] Congruence;
Step 17 Equal 23 [] (Combine 0);
Step 18 Equal 24 [12] Congruence;
Step 24 Equal 27 [] (Table table_exp_sum [21;22]);
Step 18 Equal 27 [13;14] Rewrite;
Step 15 Equal 27 [11;15] Rewrite;
Step 21 Equal 29 [] (Combine 0);
Step 25 Equal 30 [17] Congruence;
Step 29 Equal 31 [] (Combine 0);
Step 30 Equal 32 [19] Congruence;
Step 32 Equal 34 [] (Table table_exp_multiple [28;19]);
Step 30 Equal 34 [20;21] Rewrite;
Step 25 Equal 34 [18;22] Rewrite;
Step 0 Less 33 [] (Table table_exp_positive [28]);
Step 34 Equal 35 [24] (Combine 0);
Step 25 Equal 35 [23;25] Rewrite;
Step 27 Equal 36 [26] Congruence;
Step 36 Equal 37 [24] (Combine 0);
Step 27 Equal 37 [27;28] Rewrite;
Step 15 Equal 37 [16;29] Rewrite;
Step 6 Equal 37 [9;30] Rewrite;
Step 38 Equal 39 [31] Congruence;
Step 39 Equal 42 [2] (Table table_power_exp [5;37]);
Step 38 Equal 42 [32;33] Rewrite;
Step 41 Equal 44 [24] (Combine 0);
Step 42 Equal 45 [35] Congruence;
Step 38 Equal 45 [34;36] Rewrite;
Step 8 Equal 48 [] (Combine 0);
Step 9 Equal 49 [38] Congruence;
Step 49 Equal 51 [0] (Table table_power_exp [1;48]);
Step 9 Equal 51 [39;40] Rewrite;
Step 50 Equal 53 [] (Combine 0);
Step 51 Equal 54 [42] Congruence;
Step 53 Equal 56 [] (Combine 0);
Step 54 Equal 57 [44] Congruence;
Step 57 Equal 59 [] (Table table_exp_sum [21;55]);
Step 54 Equal 59 [45;46] Rewrite;
Step 51 Equal 59 [43;47] Rewrite;
Step 55 Equal 61 [] (Combine 0);
Step 58 Equal 62 [49] Congruence;
Step 61 Equal 55 [] (Combine 0);
Step 62 Equal 58 [51] Congruence;
Step 58 Equal 64 [] (Table table_exp_sum [22;20]);
Step 62 Equal 64 [52;53] Rewrite;
Step 20 Equal 65 [] (Combine 0);
Step 63 Equal 66 [55] Congruence;
Step 65 Equal 20 [] (Combine 0);
Step 66 Equal 63 [57] Congruence;
Step 63 Equal 68 [] (Table table_exp_multiple [13;19]);
Step 66 Equal 68 [58;59] Rewrite;
Step 67 Equal 1 [0] (Table table_exp_ln [1]);
Step 68 Equal 69 [61] Congruence;
Step 69 Equal 70 [] (Combine 0);
Step 68 Equal 70 [62;63] Rewrite;
Step 63 Equal 70 [59;64] Rewrite;
Step 64 Equal 71 [65] Congruence;
Step 71 Equal 72 [] (Combine 0);
Step 64 Equal 72 [66;67] Rewrite;
Step 58 Equal 72 [53;68] Rewrite;
Step 59 Equal 73 [26;69] Congruence;
Step 73 Equal 74 [24] (Combine 0);
Step 59 Equal 74 [70;71] Rewrite;
Step 51 Equal 74 [48;72] Rewrite;
Step 9 Equal 74 [41;73] Rewrite;
Step 75 Equal 76 [74] Congruence;
Step 76 Equal 78 [2] (Table table_power_exp [5;74]);
Step 75 Equal 78 [75;76] Rewrite;
Step 77 Equal 81 [24] (Combine 0);
Step 78 Equal 82 [78] Congruence;
Step 75 Equal 82 [77;79] Rewrite;
Step 84 Equal 86 [37;80] Congruence;
Step 86 Equal 88 [] (Combine 0);
Step 84 Equal 88 [81;82] Rewrite;
Step 44 Equal 89 [24] (Combine 0);
Step 45 Equal 90 [84] Congruence;
Step 90 Equal 85 [] (Table table_exp_multiple [81;1]);
Step 45 Equal 85 [85;86] Rewrite;
Step 88 Equal 92 [87] Congruence;
Step 84 Equal 92 [83;88] Rewrite;
Step 92 Equal 0 [] (Combine 0);
Step 84 Equal 0 [89;90] Rewrite;
Step 38 Equal 83 [91] (Combine 93)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;3;4;5;92] [] 0)). by_computation. Qed.
End lemma_12_square.
Check lemma_12_square.accepted.

Module bernoulli.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (And (Atom AtMost (Literal 0) (Letter 0)) (Atom Less (Letter 0) (Literal 1))));(Only (AtLeast (Letter 1) (Literal 1)))]
(Only (And (AtLeast (Apply2 Pow (Apply2 Sub (Literal 1) (Letter 0)) (Letter 1)) (Apply2 Sub (Literal 1) (Apply2 Mul (Letter 1) (Letter 0)))) (Atom HasPower (Apply2 Sub (Literal 1) (Letter 0)) (Letter 1)))).
Definition terms : list (list row) := [[
Z0 0; V0 0; Z0 1; F2 Sub 2 1; F2 Sub 1 2; F1 Neg 4; V0 1; F2 Sub 6 2; V0 2; F1 Ln 8; F2 Mul 2 9; F1 Exp 10;
F1 Exp 9; F2 Add 11 2; F2 Mul 2 8; F2 Sub 13 14; F2 Sub 15 2; F2 Add 8 2; F2 Sub 17 14; F2 Sub 18 2; V0 3; F1 Ln 2; F2 Mul 2 21; F2 Add 22 2;
F2 Sub 23 2; F2 Div 24 2; F2 Mul 2 0; F2 Add 26 2; F2 Sub 27 2; F2 Div 28 2; F2 Sub 2 8; F2 Sub 8 2; F1 Neg 31; Z0 2; F2 Pow 8 33; F2 Div 32 34;
F2 Div 2 8; F2 Mul 8 36; F2 Add 9 37; F2 Sub 38 2; F2 Mul 39 8; F2 Mul 8 9; F2 Add 41 2; F2 Sub 42 8; F2 Sub 40 43; F2 Div 44 34; F2 Sub 0 45; F2 Sub 0 8;
F2 Div 43 8; F2 Sub 48 25; F2 Add 25 49; F2 Mul 48 8; F2 Add 31 2; F2 Div 31 34; F2 Mul 9 11; F2 Add 54 2; F2 Sub 55 8; F2 Mul 9 8; F2 Add 57 2; F2 Sub 58 8;
F2 Sub 20 2; F2 Mul 20 9; F1 Exp 61; F2 Pow 9 33; F2 Mul 63 62; F2 Mul 62 9; F2 Mul 9 65; F2 Mul 9 62; F2 Add 67 2; F2 Sub 68 8; F2 Sub 69 56; F2 Add 56 70;
F2 Add 65 2; F2 Sub 72 8; F2 Add 62 20; F2 Mul 20 8; F2 Sub 74 75; F2 Sub 76 2; F2 Sub 77 16; F2 Add 16 78; F2 Pow 8 20; F2 Add 80 20; F2 Sub 81 75; F2 Sub 82 2;
F2 Add 60 2; F2 Pow 0 20; F2 Add 85 20; F2 Mul 20 0; F2 Sub 86 87; F2 Sub 88 2; F2 Add 0 20; F2 Sub 90 87; F2 Sub 91 2; F2 Mul 20 31; F2 Add 2 93; F2 Sub 80 94;
F2 Sub 3 2; F2 Mul 6 96; F2 Add 2 97; F2 Pow 3 6; V0 4; F2 Sub 100 98; F2 Mul 1 6; F2 Add 102 100; F2 Sub 103 2; F2 Mul 6 1; F2 Sub 2 105; F2 Sub 100 106]].
Definition steps : list (list step) := [[
Step 1 Less 2 [] Assume;
Step 0 Less 3 [0] (Combine 3);
Step 4 Less 0 [1] (Combine 3);
Step 0 Less 5 [2] (Combine 5);
Step 3 Equal 5 [] (Combine 0);
Step 3 HasPower 6 [1] (Table table_power_defined_positive [3;6]);
Step 0 AtMost 5 [2] (Combine 5);
Step 0 AtMost 3 [6;4] Rewrite;
Step 2 AtMost 6 [] Assume;
Step 0 AtMost 7 [8] (Combine 7);
Step 0 AtMost 0 [] (Combine 0);
Step 10 Equal 9 [] (Combine 0);
Step 11 Equal 12 [11] Congruence;
Step 0 Less 8 [] Assume;
Step 12 Equal 8 [13] (Table table_exp_ln [8]);
Step 11 Equal 8 [12;14] Rewrite;
Step 16 Equal 19 [15] Congruence;
Step 19 Equal 0 [] (Combine 0);
Step 16 Equal 0 [16;17] Rewrite;
Step 0 AtMost 16 [10;18] Rewrite;
Step 2 AtMost 20 [] Assume;
Step 21 Equal 0 [] (Table table_ln_one []);
Step 25 Equal 29 [21] Congruence;
Step 29 Equal 0 [] (Combine 0);
Step 25 Equal 0 [22;23] Rewrite;
Step 0 AtMost 25 [10;24] Rewrite;
Step 8 AtMost 2 [] Assume;
Step 8 Less 2 [] Assume;
Step 0 Less 30 [27] (Combine 30);
Step 31 Less 0 [28] (Combine 30);
Step 0 AtMost 35 [13;29] (Combine 35);
Step 46 Equal 35 [13] (Combine 0);
Step 0 AtMost 46 [30;31] Rewrite;
Step 45 AtMost 0 [32] (Combine 46);
Step 8 Unequal 0 [13] (Combine 47);
Step 25 AtMost 48 [26;13] (Monotone 48 8 8 2 [33;13;34]);
Step 0 AtMost 48 [25;35] (Combine 50);
Step 0 AtMost 43 [36;13] (Combine 51);
Step 2 Less 8 [] Assume;
Step 2 AtMost 8 [38] (Combine 31);
Step 0 Less 8 [38] (Combine 52);
Step 0 Less 31 [38] (Combine 31);
Step 0 AtMost 53 [40;41] (Combine 53);
Step 45 Equal 53 [40] (Combine 0);
Step 0 AtMost 45 [42;43] Rewrite;
Step 2 AtMost 8 [] Assume;
Step 0 Less 8 [45] (Combine 52);
Step 8 Unequal 0 [46] (Combine 47);
Step 25 AtMost 48 [39;38] (Monotone 48 8 2 8 [44;46;47]);
Step 0 AtMost 48 [25;48] (Combine 50);
Step 0 AtMost 43 [49;40] (Combine 51);
Step 0 AtMost 43 [] (Cases 8 AtMost 2 37 50);
Step 56 Equal 59 [15] Congruence;
Step 59 Equal 43 [] (Combine 0);
Step 56 Equal 43 [52;53] Rewrite;
Step 0 AtMost 56 [51;54] Rewrite;
Step 2 Less 20 [] Assume;
Step 2 AtMost 20 [56] (Combine 60);
Step 0 Less 62 [] (Table table_exp_positive [61]);
Step 0 AtMost 64 [58] (Combine 64);
Step 66 Equal 64 [] (Combine 0);
Step 0 AtMost 66 [59;60] Rewrite;
Step 56 AtMost 69 [57;56] (Monotone 69 20 2 20 [61]);
Step 0 AtMost 69 [55;62] (Combine 71);
Step 73 Equal 69 [] (Combine 0);
Step 0 AtMost 73 [63;64] Rewrite;
Step 16 AtMost 77 [20] (Monotone 77 20 2 20 [65]);
Step 0 AtMost 77 [19;66] (Combine 79);
Step 80 Equal 62 [13] (Table table_power_exp [8;20]);
Step 0 AtMost 83 [67;68] Rewrite;
Step 0 AtMost 60 [20] (Combine 60);
Step 0 Less 20 [20] (Combine 84);
Step 85 Equal 0 [71] (Table table_power_of_zero [20]);
Step 89 Equal 92 [72] Congruence;
Step 92 Equal 60 [] (Combine 0);
Step 89 Equal 60 [73;74] Rewrite;
Step 0 AtMost 89 [70;75] Rewrite;
Step 0 AtMost 8 [] Assume;
Step 8 AtMost 0 [] Assume;
Step 8 Equal 0 [77;78] (Combine 47);
Step 0 AtMost 83 [76;79] Rewrite;
Step 0 AtMost 83 [] (Cases 0 Less 8 69 80);
Step 95 Equal 83 [] (Combine 0);
Step 0 AtMost 95 [81;82] Rewrite;
Step 94 AtMost 80 [83] (Combine 95);
Step 98 AtMost 99 [7;8] (Instantiate [(8,3);(20,6)] 84);
Step 98 AtMost 100 [] Assume;
Step 0 AtMost 101 [86] (Combine 101);
Step 101 Equal 104 [] (Combine 0);
Step 0 AtMost 104 [87;88] Rewrite;
Step 0 AtMost 104 [] Assume;
Step 107 Equal 104 [] (Combine 0);
Step 0 AtMost 107 [90;91] Rewrite;
Step 106 AtMost 100 [92] (Combine 107);
Step 106 AtMost 100 [89] (Instantiate [] 93);
Step 106 AtMost 99 [85] (Instantiate [(100,99)] 94)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [5;95] [] 0)). by_computation. Qed.
End bernoulli.
Check bernoulli.accepted.

Module lemma_12_bernoulli.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (And (Atom AtMost (Literal 2) (Letter 1)) (Atom AtMost (Letter 1) (Apply2 Sub (Letter 0) (Literal 1)))))]
(Only (And (AtLeast (Apply2 Pow (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) (Apply2 Pow (Literal 2) (Apply2 Sub (Apply2 Sub (Letter 0) (Letter 1)) (Literal 1)))) (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Literal 1))) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1))))))) (And (AtLeast (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Literal 1))) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) (Literal 0)) (And (Atom Unequal (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Literal 0)) (Atom HasPower (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) (Apply2 Pow (Literal 2) (Apply2 Sub (Apply2 Sub (Letter 0) (Letter 1)) (Literal 1)))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 1; V0 0; F2 Sub 3 2; F1 Ln 1; F2 Mul 5 2; F1 Exp 6; F2 Mul 5 3; F1 Exp 8; F2 Sub 2 1; F2 Mul 5 10;
F2 Mul 1 5; F2 Sub 6 12; F1 Exp 12; F1 Exp 5; F2 Pow 15 1; F2 Pow 1 1; Z0 4; Z0 1; F2 Sub 7 19; F2 Sub 7 18; Z0 3; F2 Add 21 22;
F2 Mul 9 20; F2 Div 24 7; F2 Pow 1 3; F2 Mul 3 5; F1 Exp 27; F2 Sub 2 3; F1 Neg 29; F2 Pow 1 4; F2 Pow 1 30; F2 Mul 30 5; F1 Exp 33; F2 Mul 5 29;
F1 Neg 35; F1 Exp 36; Z0 (-1); F2 Mul 38 5; F2 Mul 39 2; F2 Add 40 8; F1 Exp 41; F1 Exp 40; F2 Mul 43 9; F1 Neg 6; F1 Exp 45; F2 Mul 38 6;
F1 Exp 47; F2 Pow 7 38; F2 Div 19 7; F2 Mul 50 9; F2 Div 9 7; F2 Sub 26 31; F2 Sub 9 52; F2 Sub 0 53; F2 Sub 4 19; F2 Sub 3 19; F2 Sub 57 2; F2 Add 2 19;
F2 Sub 59 3; F1 Neg 60; F2 Div 61 19; F2 Sub 7 1; F2 Add 21 1; F2 Mul 7 63; F2 Mul 5 59; F2 Add 6 5; F1 Exp 66; F1 Exp 67; F2 Mul 7 15; F2 Mul 7 1;
F2 Mul 1 7; F2 Mul 68 7; F2 Pow 7 1; F2 Sub 73 74; F2 Sub 75 68; F2 Mul 72 7; F2 Sub 77 74; F2 Sub 78 72; F1 Neg 2; F2 Sub 80 19; F2 Div 81 19; F1 Neg 82;
F2 Div 56 19; F2 Mul 5 9; F2 Mul 85 20; F2 Mul 9 5; F2 Mul 87 7; F2 Sub 88 87; F2 Mul 9 7; F2 Sub 90 74; F2 Sub 91 9; F2 Sub 92 76; F2 Add 76 93; F2 Add 74 9;
F2 Sub 95 90; F1 Neg 96; F2 Div 97 24; F2 Pow 1 2; F2 Mul 2 5; F1 Exp 100; F2 Div 99 53; F2 Sub 19 102; F2 Div 7 25; F2 Sub 19 104; F2 Pow 1 56; F2 Sub 68 72;
F2 Sub 72 72; F2 Sub 9 72; F2 Sub 109 107; F2 Add 107 110; F2 Sub 72 9; Q0 (-1) 2; F2 Mul 113 112; F2 Div 114 7; F2 Pow 1 61; F2 Mul 61 5; F1 Exp 117; F2 Mul 5 60;
F1 Neg 119; F1 Exp 120; F2 Add 8 39; F2 Add 40 122; F1 Exp 123; F1 Exp 122; F2 Mul 43 125; F2 Mul 5 57; F1 Exp 127; F1 Exp 39; F2 Mul 9 129; F1 Neg 5;
F1 Exp 131; F2 Pow 15 38; F2 Pow 1 38; Q0 1 2; F2 Mul 9 135; F2 Mul 135 9; F2 Mul 50 137; F2 Div 137 7; F2 Sub 106 19; F2 Sub 139 19; V0 2; F1 Ln 142;
F2 Mul 19 143; F1 Exp 144; F1 Exp 143; F2 Add 145 19; F2 Mul 19 142; F2 Sub 147 148; F2 Sub 149 19; F2 Add 142 19; F2 Sub 151 148; F2 Sub 152 19; V0 3; F1 Ln 19;
F2 Mul 19 155; F2 Add 156 19; F2 Sub 157 19; F2 Div 158 19; F2 Mul 19 0; F2 Add 160 19; F2 Sub 161 19; F2 Div 162 19; F2 Sub 19 142; F2 Sub 142 19; F1 Neg 165; F2 Pow 142 1;
F2 Div 166 167; F2 Div 19 142; F2 Mul 142 169; F2 Add 143 170; F2 Sub 171 19; F2 Mul 172 142; F2 Mul 142 143; F2 Add 174 19; F2 Sub 175 142; F2 Sub 173 176; F2 Div 177 167; F2 Sub 0 178;
F2 Sub 0 142; F2 Div 176 142; F2 Sub 181 159; F2 Add 159 182; F2 Mul 181 142; F2 Add 165 19; F2 Div 165 167; F2 Mul 143 145; F2 Add 187 19; F2 Sub 188 142; F2 Mul 143 142; F2 Add 190 19;
F2 Sub 191 142; F2 Sub 154 19; F2 Mul 154 143; F1 Exp 194; F2 Pow 143 1; F2 Mul 196 195; F2 Mul 195 143; F2 Mul 143 198; F2 Mul 143 195; F2 Add 200 19; F2 Sub 201 142; F2 Sub 202 189;
F2 Add 189 203; F2 Add 198 19; F2 Sub 205 142; F2 Add 195 154; F2 Mul 154 142; F2 Sub 207 208; F2 Sub 209 19; F2 Sub 210 150; F2 Add 150 211; F2 Pow 142 154; F2 Add 213 154; F2 Sub 214 208;
F2 Sub 215 19; F2 Add 193 19; F2 Pow 0 154; F2 Add 218 154; F2 Mul 154 0; F2 Sub 219 220; F2 Sub 221 19; F2 Add 0 154; F2 Sub 223 220; F2 Sub 224 19; F2 Mul 154 165; F2 Add 19 226;
F2 Sub 213 227; F2 Sub 103 19; F2 Mul 106 229; F2 Add 19 230; F2 Pow 103 106; V0 4; F2 Sub 233 231; F2 Sub 105 19; F2 Mul 139 235; F2 Add 19 236; F2 Sub 233 237; F2 Mul 1 233]; [
F2 Mul 239 7; F2 Add 240 1; F2 Sub 241 7; F2 Sub 242 239; F2 Mul 135 243; F2 Div 244 20; F2 Div 135 20; F2 Div 245 246; F2 Pow 1 57; F2 Mul 57 5; F1 Exp 249; F2 Div 248 53;
F2 Sub 19 251; F2 Sub 233 252; F2 Div 137 25; F2 Sub 19 254; F2 Sub 233 255; F2 Mul 135 63; F2 Div 257 20]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 1 HasPower 3 [0] (Table table_power_defined_positive [1;3]);
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 0 Less 7 [] (Table table_exp_positive [6]);
Step 0 Less 9 [] (Table table_exp_positive [8]);
Step 0 Less 5 [] (Enclose false 64 0 0 []);
Step 1 AtMost 2 [] Assume;
Step 0 AtMost 10 [7] (Combine 10);
Step 0 AtMost 11 [6;8] (Combine 11);
Step 13 Equal 11 [] (Combine 0);
Step 0 AtMost 13 [9;10] Rewrite;
Step 12 AtMost 6 [11] (Combine 13);
Step 14 AtMost 7 [12] (Table table_exp_monotone [12;6]);
Step 14 Equal 16 [] (Table table_exp_multiple [5;1]);
Step 15 Equal 1 [0] (Table table_exp_ln [1]);
Step 16 Equal 17 [15] Congruence;
Step 17 Equal 18 [] (Combine 0);
Step 16 Equal 18 [16;17] Rewrite;
Step 14 Equal 18 [14;18] Rewrite;
Step 18 AtMost 7 [13;19] Rewrite;
Step 0 Less 20 [20] (Combine 23);
Step 0 Less 25 [4;5;21] (Combine 25);
Step 26 Equal 28 [0] (Table table_power_exp [1;3]);
Step 27 Equal 8 [] (Combine 0);
Step 28 Equal 9 [24] Congruence;
Step 26 Equal 9 [23;25] Rewrite;
Step 4 Equal 30 [] (Combine 0);
Step 31 Equal 32 [27] Congruence;
Step 32 Equal 34 [0] (Table table_power_exp [1;30]);
Step 31 Equal 34 [28;29] Rewrite;
Step 33 Equal 36 [] (Combine 0);
Step 34 Equal 37 [31] Congruence;
Step 36 Equal 41 [] (Combine 0);
Step 37 Equal 42 [33] Congruence;
Step 42 Equal 44 [] (Table table_exp_sum [40;8]);
Step 37 Equal 44 [34;35] Rewrite;
Step 34 Equal 44 [32;36] Rewrite;
Step 40 Equal 45 [] (Combine 0);
Step 43 Equal 46 [38] Congruence;
Step 45 Equal 47 [] (Combine 0);
Step 46 Equal 48 [40] Congruence;
Step 48 Equal 49 [] (Table table_exp_multiple [6;38]);
Step 46 Equal 49 [41;42] Rewrite;
Step 43 Equal 49 [39;43] Rewrite;
Step 49 Equal 50 [4] (Combine 0);
Step 43 Equal 50 [44;45] Rewrite;
Step 44 Equal 51 [46] Congruence;
Step 51 Equal 52 [4] (Combine 0);
Step 44 Equal 52 [47;48] Rewrite;
Step 34 Equal 52 [37;49] Rewrite;
Step 31 Equal 52 [30;50] Rewrite;
Step 53 Equal 54 [26;51] Congruence;
Step 54 Equal 25 [4] (Combine 0);
Step 53 Equal 25 [52;53] Rewrite;
Step 0 Less 53 [22;54] Rewrite;
Step 53 Unequal 0 [55] (Combine 55);
Step 1 HasPower 56 [0] (Table table_power_defined_positive [1;56]);
Step 2 AtMost 57 [] Assume;
Step 0 AtMost 58 [58] (Combine 58);
Step 58 Equal 61 [] (Combine 0);
Step 0 AtMost 61 [59;60] Rewrite;
Step 0 AtMost 56 [61] (Combine 62);
Step 0 Less 63 [20] (Combine 64);
Step 0 Less 65 [4;63] (Combine 65);
Step 66 Equal 67 [] (Combine 0);
Step 68 Equal 69 [65] Congruence;
Step 69 Equal 70 [] (Table table_exp_sum [6;5]);
Step 68 Equal 70 [66;67] Rewrite;
Step 70 Equal 71 [15] Congruence;
Step 71 Equal 72 [] (Combine 0);
Step 70 Equal 72 [69;70] Rewrite;
Step 68 Equal 72 [68;71] Rewrite;
Step 76 Equal 79 [72] Congruence;
Step 79 Equal 65 [] (Combine 0);
Step 76 Equal 65 [73;74] Rewrite;
Step 0 Less 76 [64;75] Rewrite;
Step 0 AtMost 56 [] Assume;
Step 0 Less 19 [] (Combine 19);
Step 83 AtMost 3 [77;78] (Combine 84);
Step 83 Equal 59 [] (Combine 0);
Step 59 AtMost 3 [79;80] Rewrite;
Step 0 AtMost 86 [6;5;21] (Combine 86);
Step 89 Equal 86 [] (Combine 0);
Step 0 AtMost 89 [82;83] Rewrite;
Step 76 AtMost 92 [81] (Monotone 92 3 59 3 [84]);
Step 0 Less 92 [76;85] (Combine 94);
Step 96 Less 0 [86] (Combine 92);
Step 0 Less 98 [5;21;87] (Combine 98);
Step 99 Equal 101 [0] (Table table_power_exp [1;2]);
Step 100 Equal 6 [] (Combine 0);
Step 101 Equal 7 [90] Congruence;
Step 99 Equal 7 [89;91] Rewrite;
Step 103 Equal 105 [92;54] Congruence;
Step 105 Equal 98 [5;4;21] (Combine 0);
Step 103 Equal 98 [93;94] Rewrite;
Step 0 Less 103 [88;95] Rewrite;
Step 103 HasPower 106 [96] (Table table_power_defined_positive [103;106]);
Step 103 HasPower 106 [62] (Instantiate [] 97);
Step 1 HasPower 57 [0] (Table table_power_defined_positive [1;57]);
Step 0 AtMost 98 [5;21;87] (Combine 98);
Step 0 AtMost 103 [100;95] Rewrite;
Step 0 AtMost 103 [62] (Instantiate [] 101);
Step 0 AtMost 0 [] (Combine 0);
Step 107 Equal 108 [72] Congruence;
Step 108 Equal 0 [] (Combine 0);
Step 107 Equal 0 [104;105] Rewrite;
Step 0 AtMost 107 [103;106] Rewrite;
Step 0 AtMost 85 [6;5] (Combine 85);
Step 87 Equal 85 [] (Combine 0);
Step 0 AtMost 87 [108;109] Rewrite;
Step 107 AtMost 109 [81] (Monotone 109 3 59 3 [110]);
Step 0 AtMost 109 [107;111] (Combine 111);
Step 112 AtMost 0 [112] (Combine 109);
Step 0 AtMost 115 [4;113] (Combine 115);
Step 56 Equal 61 [] (Combine 0);
Step 106 Equal 116 [115] Congruence;
Step 116 Equal 118 [0] (Table table_power_exp [1;61]);
Step 106 Equal 118 [116;117] Rewrite;
Step 117 Equal 120 [] (Combine 0);
Step 118 Equal 121 [119] Congruence;
Step 120 Equal 123 [] (Combine 0);
Step 121 Equal 124 [121] Congruence;
Step 124 Equal 126 [] (Table table_exp_sum [40;122]);
Step 121 Equal 126 [122;123] Rewrite;
Step 118 Equal 126 [120;124] Rewrite;
Step 122 Equal 127 [] (Combine 0);
Step 125 Equal 128 [126] Congruence;
Step 127 Equal 122 [] (Combine 0);
Step 128 Equal 125 [128] Congruence;
Step 125 Equal 130 [] (Table table_exp_sum [8;39]);
Step 128 Equal 130 [129;130] Rewrite;
Step 39 Equal 131 [] (Combine 0);
Step 129 Equal 132 [132] Congruence;
Step 131 Equal 39 [] (Combine 0);
Step 132 Equal 129 [134] Congruence;
Step 129 Equal 133 [] (Table table_exp_multiple [5;38]);
Step 132 Equal 133 [135;136] Rewrite;
Step 133 Equal 134 [15] Congruence;
Step 134 Equal 135 [] (Combine 0);
Step 133 Equal 135 [138;139] Rewrite;
Step 129 Equal 135 [136;140] Rewrite;
Step 130 Equal 136 [141] Congruence;
Step 136 Equal 137 [] (Combine 0);
Step 130 Equal 137 [142;143] Rewrite;
Step 125 Equal 137 [130;144] Rewrite;
Step 126 Equal 138 [46;145] Congruence;
Step 138 Equal 139 [4] (Combine 0);
Step 126 Equal 139 [146;147] Rewrite;
Step 118 Equal 139 [125;148] Rewrite;
Step 106 Equal 139 [118;149] Rewrite;
Step 140 Equal 141 [150] Congruence;
Step 141 Equal 115 [4] (Combine 0);
Step 140 Equal 115 [151;152] Rewrite;
Step 0 AtMost 140 [114;153] Rewrite;
Step 19 AtMost 106 [154] (Combine 140);
Step 19 AtMost 106 [62] (Instantiate [] 155);
Step 144 Equal 143 [] (Combine 0);
Step 145 Equal 146 [157] Congruence;
Step 0 Less 142 [] Assume;
Step 146 Equal 142 [159] (Table table_exp_ln [142]);
Step 145 Equal 142 [158;160] Rewrite;
Step 150 Equal 153 [161] Congruence;
Step 153 Equal 0 [] (Combine 0);
Step 150 Equal 0 [162;163] Rewrite;
Step 0 AtMost 150 [103;164] Rewrite;
Step 19 AtMost 154 [] Assume;
Step 155 Equal 0 [] (Table table_ln_one []);
Step 159 Equal 163 [167] Congruence;
Step 163 Equal 0 [] (Combine 0);
Step 159 Equal 0 [168;169] Rewrite;
Step 0 AtMost 159 [103;170] Rewrite;
Step 142 AtMost 19 [] Assume;
Step 142 Less 19 [] Assume;
Step 0 Less 164 [173] (Combine 164);
Step 165 Less 0 [174] (Combine 164);
Step 0 AtMost 168 [159;175] (Combine 168);
Step 179 Equal 168 [159] (Combine 0);
Step 0 AtMost 179 [176;177] Rewrite;
Step 178 AtMost 0 [178] (Combine 179);
Step 142 Unequal 0 [159] (Combine 180);
Step 159 AtMost 181 [172;159] (Monotone 181 142 142 19 [179;159;180]);
Step 0 AtMost 181 [171;181] (Combine 183);
Step 0 AtMost 176 [182;159] (Combine 184);
Step 19 Less 142 [] Assume;
Step 19 AtMost 142 [184] (Combine 165);
Step 0 Less 142 [184] (Combine 185);
Step 0 Less 165 [184] (Combine 165);
Step 0 AtMost 186 [186;187] (Combine 186);
Step 178 Equal 186 [186] (Combine 0);
Step 0 AtMost 178 [188;189] Rewrite;
Step 19 AtMost 142 [] Assume;
Step 0 Less 142 [191] (Combine 185);
Step 142 Unequal 0 [192] (Combine 180);
Step 159 AtMost 181 [185;184] (Monotone 181 142 19 142 [190;192;193]);
Step 0 AtMost 181 [171;194] (Combine 183);
Step 0 AtMost 176 [195;186] (Combine 184);
Step 0 AtMost 176 [] (Cases 142 AtMost 19 183 196);
Step 189 Equal 192 [161] Congruence;
Step 192 Equal 176 [] (Combine 0);
Step 189 Equal 176 [198;199] Rewrite;
Step 0 AtMost 189 [197;200] Rewrite;
Step 19 Less 154 [] Assume;
Step 19 AtMost 154 [202] (Combine 193);
Step 0 Less 195 [] (Table table_exp_positive [194]);
Step 0 AtMost 197 [204] (Combine 197);
Step 199 Equal 197 [] (Combine 0);
Step 0 AtMost 199 [205;206] Rewrite;
Step 189 AtMost 202 [203;202] (Monotone 202 154 19 154 [207]);
Step 0 AtMost 202 [201;208] (Combine 204);
Step 206 Equal 202 [] (Combine 0);
Step 0 AtMost 206 [209;210] Rewrite;
Step 150 AtMost 210 [166] (Monotone 210 154 19 154 [211]);
Step 0 AtMost 210 [165;212] (Combine 212);
Step 213 Equal 195 [159] (Table table_power_exp [142;154]);
Step 0 AtMost 216 [213;214] Rewrite;
Step 0 AtMost 193 [166] (Combine 193);
Step 0 Less 154 [166] (Combine 217);
Step 218 Equal 0 [217] (Table table_power_of_zero [154]);
Step 222 Equal 225 [218] Congruence;
Step 225 Equal 193 [] (Combine 0);
Step 222 Equal 193 [219;220] Rewrite;
Step 0 AtMost 222 [216;221] Rewrite;
Step 0 AtMost 142 [] Assume;
Step 142 AtMost 0 [] Assume;
Step 142 Equal 0 [223;224] (Combine 180);
Step 0 AtMost 216 [222;225] Rewrite;
Step 0 AtMost 216 [] (Cases 0 Less 142 215 226);
Step 228 Equal 216 [] (Combine 0);
Step 0 AtMost 228 [227;228] Rewrite;
Step 227 AtMost 213 [229] (Combine 228);
Step 231 AtMost 232 [102;156] (Instantiate [(142,103);(154,106)] 230);
Step 231 AtMost 233 [] Assume;
Step 0 AtMost 234 [232] (Combine 234);
Step 234 Equal 238 [150;92;54] Congruence;
Step 238 Equal 245 [4;5;21] (Combine 0);
Step 234 Equal 245 [234;235] Rewrite;
Step 0 AtMost 245 [233;236] Rewrite;
Step 0 AtMost 243 [237;21] (Combine 247);
Step 0 AtMost 243 [] Assume]; [
Step 0 AtMost 245 [21;239] (Combine 245);
Step 248 Equal 250 [0] (Table table_power_exp [1;57]);
Step 249 Equal 127 [] (Combine 0);
Step 250 Equal 128 [242] Congruence;
Step 250 Equal 130 [243;131] Rewrite;
Step 250 Equal 137 [244;144] Rewrite;
Step 248 Equal 137 [241;245] Rewrite;
Step 253 Equal 256 [246;54] Congruence;
Step 256 Equal 245 [5;4;21] (Combine 0);
Step 253 Equal 245 [247;248] Rewrite;
Step 0 AtMost 253 [240;249] Rewrite;
Step 252 AtMost 233 [250] (Combine 253);
Step 252 AtMost 233 [238] (Instantiate [] 251);
Step 252 AtMost 232 [231] (Instantiate [(233,232)] 252);
Step 0 AtMost 258 [21;63] (Combine 258);
Step 252 Equal 255 [246;54] Congruence;
Step 255 Equal 258 [5;4;21] (Combine 0);
Step 252 Equal 258 [255;256] Rewrite;
Step 0 AtMost 252 [254;257] Rewrite]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;3;56;57;98;99;253;258] [] 0)). by_computation. Qed.
End lemma_12_bernoulli.
Check lemma_12_bernoulli.accepted.

Module erratum_case_ii_range.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (Atom Integer (Letter 0) (Literal 0)));(Only (Atom Integer (Letter 1) (Literal 0)));(Only (And (Atom AtMost (Literal 2) (Letter 1)) (Atom AtMost (Letter 1) (Letter 0))));(Only (AtLeast (Letter 0) (Literal 1000)))]
(Only (And (AtLeast (Apply2 Pow (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Ratio 1 10)) (And (Atom Unequal (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Literal 0)) (Atom HasPower (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Letter 1)) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; Z0 2; Z0 1001; F2 Pow 2 3; F2 Sub 3 3; F2 Pow 2 5; F2 Sub 4 6; F2 Div 4 7; F2 Sub 1 8; F2 Pow 9 6; Q0 1 10;
Z0 999; Z0 1000]].
Definition steps : list (list step) := [[
Step 10 Less 11 [] (Enclose false 64 0 0 []);
Step 3 Integer 0 [] Whole;
Step 2 AtMost 3 [] (Combine 12);
Step 3 AtMost 3 [] (Combine 0);
Step 13 AtMost 3 [] (Combine 1)]].
Lemma accepted : ~ is_true_claim claim.
Proof. apply (refutes_ok 2 claim (Certificate terms steps [0;1;2;3;4] [3;3] 0)). by_computation. Qed.
End erratum_case_ii_range.
Check erratum_case_ii_range.accepted.

Module lemma_12_cancel.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (And (Atom AtMost (Literal 2) (Letter 1)) (Atom AtMost (Letter 1) (Apply2 Sub (Letter 0) (Literal 1)))))]
(Only (And (Atom Equal (NaturalPower (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Literal 1))) (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))))) 2) (NaturalPower (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Apply2 Sub (Literal 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Literal 1) (Letter 1)))))) 2)) (And (Atom Unequal (Apply2 Sub (Apply2 Pow (Literal 2) (Letter 0)) (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Letter 1)))) (Literal 0)) (Atom Unequal (Apply2 Sub (Literal 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Literal 1) (Letter 1)))) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 0; Z0 1; F2 Sub 2 3; V0 1; F2 Sub 2 5; F1 Ln 1; F2 Mul 7 5; F1 Exp 8; F2 Mul 7 2; F1 Exp 10;
F2 Sub 5 1; F2 Mul 7 12; F2 Mul 1 7; F2 Sub 8 14; F1 Exp 14; F1 Exp 7; F2 Pow 17 1; F2 Pow 1 1; Z0 4; F2 Sub 9 3; F2 Sub 9 20; Z0 3;
F2 Add 22 23; F2 Mul 11 21; F2 Div 25 9; F2 Pow 1 2; F2 Mul 2 7; F1 Exp 28; F2 Sub 5 2; F1 Neg 30; F2 Pow 1 6; F2 Pow 1 31; F2 Mul 31 7; F1 Exp 34;
F2 Mul 7 30; F1 Neg 36; F1 Exp 37; Z0 (-1); F2 Mul 39 7; F2 Mul 40 5; F2 Add 41 10; F1 Exp 42; F1 Exp 41; F2 Mul 44 11; F1 Neg 8; F1 Exp 46;
F2 Mul 39 8; F1 Exp 48; F2 Pow 9 39; F2 Div 3 9; F2 Mul 51 11; F2 Div 11 9; F2 Sub 27 32; F2 Sub 11 53; F2 Sub 0 54; F2 Sub 3 5; F2 Mul 1 21; F2 Div 58 9;
F2 Sub 5 3; F1 Neg 60; F2 Pow 1 57; F2 Pow 1 61; F2 Mul 61 7; F1 Exp 64; F2 Mul 7 60; F1 Neg 66; F1 Exp 67; F2 Add 41 7; F1 Exp 69; F2 Mul 44 17;
F2 Mul 51 1; F2 Div 1 9; F2 Sub 1 62; F2 Sub 1 73; F2 Sub 0 74; F2 Pow 1 4; F2 Mul 4 7; F1 Exp 78; F2 Mul 7 4; F1 Exp 80; F2 Add 10 40; F1 Exp 82;
F1 Exp 40; F2 Mul 11 84; F1 Neg 7; F1 Exp 86; F2 Pow 17 39; F2 Pow 1 39; Q0 1 2; F2 Mul 11 90; F2 Mul 90 11; F2 Div 77 54; F2 Sub 3 93; F2 Pow 94 1;
F2 Div 3 74; F2 Sub 3 96; F2 Pow 97 1; F2 Sub 95 98; F2 Div 92 26; F2 Sub 3 100; F2 Pow 101 1; F2 Div 3 59; F2 Sub 3 103; F2 Pow 104 1; F2 Sub 102 105; F1 Neg 99]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 1 HasPower 6 [0] (Table table_power_defined_positive [1;6]);
Step 0 Less 9 [] (Table table_exp_positive [8]);
Step 0 Less 11 [] (Table table_exp_positive [10]);
Step 0 Less 7 [] (Enclose false 64 0 0 []);
Step 1 AtMost 5 [] Assume;
Step 0 AtMost 12 [7] (Combine 12);
Step 0 AtMost 13 [6;8] (Combine 13);
Step 15 Equal 13 [] (Combine 0);
Step 0 AtMost 15 [9;10] Rewrite;
Step 14 AtMost 8 [11] (Combine 15);
Step 16 AtMost 9 [12] (Table table_exp_monotone [14;8]);
Step 16 Equal 18 [] (Table table_exp_multiple [7;1]);
Step 17 Equal 1 [0] (Table table_exp_ln [1]);
Step 18 Equal 19 [15] Congruence;
Step 19 Equal 20 [] (Combine 0);
Step 18 Equal 20 [16;17] Rewrite;
Step 16 Equal 20 [14;18] Rewrite;
Step 20 AtMost 9 [13;19] Rewrite;
Step 0 Less 21 [20] (Combine 24);
Step 0 Less 26 [4;5;21] (Combine 26);
Step 27 Equal 29 [0] (Table table_power_exp [1;2]);
Step 28 Equal 10 [] (Combine 0);
Step 29 Equal 11 [24] Congruence;
Step 27 Equal 11 [23;25] Rewrite;
Step 6 Equal 31 [] (Combine 0);
Step 32 Equal 33 [27] Congruence;
Step 33 Equal 35 [0] (Table table_power_exp [1;31]);
Step 32 Equal 35 [28;29] Rewrite;
Step 34 Equal 37 [] (Combine 0);
Step 35 Equal 38 [31] Congruence;
Step 37 Equal 42 [] (Combine 0);
Step 38 Equal 43 [33] Congruence;
Step 43 Equal 45 [] (Table table_exp_sum [41;10]);
Step 38 Equal 45 [34;35] Rewrite;
Step 35 Equal 45 [32;36] Rewrite;
Step 41 Equal 46 [] (Combine 0);
Step 44 Equal 47 [38] Congruence;
Step 46 Equal 48 [] (Combine 0);
Step 47 Equal 49 [40] Congruence;
Step 49 Equal 50 [] (Table table_exp_multiple [8;39]);
Step 47 Equal 50 [41;42] Rewrite;
Step 44 Equal 50 [39;43] Rewrite;
Step 50 Equal 51 [4] (Combine 0);
Step 44 Equal 51 [44;45] Rewrite;
Step 45 Equal 52 [46] Congruence;
Step 52 Equal 53 [4] (Combine 0);
Step 45 Equal 53 [47;48] Rewrite;
Step 35 Equal 53 [37;49] Rewrite;
Step 32 Equal 53 [30;50] Rewrite;
Step 54 Equal 55 [26;51] Congruence;
Step 55 Equal 26 [4] (Combine 0);
Step 54 Equal 26 [52;53] Rewrite;
Step 0 Less 54 [22;54] Rewrite;
Step 54 Unequal 0 [55] (Combine 56);
Step 1 HasPower 57 [0] (Table table_power_defined_positive [1;57]);
Step 0 Less 59 [4;21] (Combine 59);
Step 57 Equal 61 [] (Combine 0);
Step 62 Equal 63 [59] Congruence;
Step 63 Equal 65 [0] (Table table_power_exp [1;61]);
Step 62 Equal 65 [60;61] Rewrite;
Step 64 Equal 67 [] (Combine 0);
Step 65 Equal 68 [63] Congruence;
Step 67 Equal 69 [] (Combine 0);
Step 68 Equal 70 [65] Congruence;
Step 70 Equal 71 [] (Table table_exp_sum [41;7]);
Step 68 Equal 71 [66;67] Rewrite;
Step 65 Equal 71 [64;68] Rewrite;
Step 71 Equal 72 [46;15] Congruence;
Step 72 Equal 73 [4] (Combine 0);
Step 71 Equal 73 [70;71] Rewrite;
Step 65 Equal 73 [69;72] Rewrite;
Step 62 Equal 73 [62;73] Rewrite;
Step 74 Equal 75 [74] Congruence;
Step 75 Equal 59 [4] (Combine 0);
Step 74 Equal 59 [75;76] Rewrite;
Step 0 Less 74 [58;77] Rewrite;
Step 74 Unequal 0 [78] (Combine 76);
Step 77 Equal 79 [0] (Table table_power_exp [1;4]);
Step 78 Equal 80 [] (Combine 0);
Step 79 Equal 81 [81] Congruence;
Step 80 Equal 82 [] (Combine 0);
Step 81 Equal 83 [83] Congruence;
Step 83 Equal 85 [] (Table table_exp_sum [10;40]);
Step 81 Equal 85 [84;85] Rewrite;
Step 79 Equal 85 [82;86] Rewrite;
Step 40 Equal 86 [] (Combine 0);
Step 84 Equal 87 [88] Congruence;
Step 86 Equal 40 [] (Combine 0);
Step 87 Equal 84 [90] Congruence;
Step 84 Equal 88 [] (Table table_exp_multiple [7;39]);
Step 87 Equal 88 [91;92] Rewrite;
Step 88 Equal 89 [15] Congruence;
Step 89 Equal 90 [] (Combine 0);
Step 88 Equal 90 [94;95] Rewrite;
Step 84 Equal 90 [92;96] Rewrite;
Step 85 Equal 91 [97] Congruence;
Step 91 Equal 92 [] (Combine 0);
Step 85 Equal 92 [98;99] Rewrite;
Step 79 Equal 92 [87;100] Rewrite;
Step 77 Equal 92 [80;101] Rewrite;
Step 99 Equal 106 [102;54;77] Congruence;
Step 106 Equal 0 [5;4;21] (Combine 0);
Step 99 Equal 0 [103;104] Rewrite;
Step 95 Equal 98 [105] (Combine 107)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;2;3;56;57;79;106] [] 0)). by_computation. Qed.
End lemma_12_cancel.
Check lemma_12_cancel.accepted.

Module lemma_12_k_star.
Definition claim := Claim []%nat [] [0;1]%nat None [(Only (AtLeast (Letter 0) (Literal 1000)));(Only (AtLeast (Letter 1) (Literal 0)))]
(Only (And (AtLeast (Apply2 Add (Letter 1) (Apply1 Ceil (Apply1 Sqrt (Letter 0)))) (Literal 2)) (Atom AtMost (Literal 0) (Letter 0)))).
Definition terms : list (list row) := [[
Z0 0; Z0 1000; V0 0; F2 Sub 2 1; F2 Add 3 1; Q0 15811 500; Z0 10; Z0 2; F1 Sqrt 7; F2 Mul 6 8; Z0 5; F1 Sqrt 10;
F2 Mul 9 11; F1 Sqrt 2; F1 Sqrt 1; F2 Pow 14 7; F2 Pow 13 7; F2 Mul 7 8; F2 Mul 17 10; F2 Mul 18 11; F2 Pow 19 7; F2 Sub 20 1; Z0 100; F2 Pow 8 7;
F2 Pow 11 7; F2 Mul 23 24; F2 Sub 25 6; F2 Mul 22 26; Z0 (-10); F2 Add 25 28; F2 Mul 7 10; F2 Add 30 28; F2 Mul 22 31; F1 Neg 21; F1 Ceil 13; F2 Add 12 0;
F2 Sub 13 12; F2 Sub 34 13; F2 Add 36 37; F2 Sub 12 5; F2 Sub 34 12; F2 Add 39 40; V0 1; F2 Add 34 42; F2 Sub 43 7; F2 Sub 34 5; Q0 14811 500; F2 Add 42 46;
F2 Add 45 47; F2 Add 42 34; F2 Sub 49 7]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 0 AtMost 2 [1] (Combine 2);
Step 5 Less 12 [] (Enclose false 64 0 0 []);
Step 0 AtMost 13 [] (Table table_sqrt_nonnegative [2]);
Step 0 AtMost 1 [] (Combine 1);
Step 15 Equal 1 [5] (Table table_sqrt_squared [1]);
Step 16 Equal 2 [2] (Table table_sqrt_squared [2]);
Step 15 AtMost 16 [0;6;7] Rewrite;
Step 14 AtMost 13 [4;8] (Table table_square_monotone [14;13]);
Step 0 AtMost 8 [] (Table table_sqrt_nonnegative [7]);
Step 0 AtMost 11 [] (Table table_sqrt_nonnegative [10]);
Step 0 AtMost 19 [10;11] (Combine 19);
Step 21 Equal 27 [] (Combine 0);
Step 26 Equal 29 [] (Combine 0);
Step 0 AtMost 7 [] (Combine 7);
Step 23 Equal 7 [15] (Table table_sqrt_squared [7]);
Step 0 AtMost 10 [] (Combine 10);
Step 24 Equal 10 [17] (Table table_sqrt_squared [10]);
Step 29 Equal 31 [16;18] Congruence;
Step 26 Equal 31 [14;19] Rewrite;
Step 27 Equal 32 [20] Congruence;
Step 21 Equal 32 [13;21] Rewrite;
Step 32 Equal 0 [] (Combine 0);
Step 21 Equal 0 [22;23] Rewrite;
Step 20 Equal 1 [24] (Combine 33);
Step 14 Equal 19 [12;25] (Table table_sqrt_value [1;19]);
Step 19 Equal 12 [] (Combine 0);
Step 14 Equal 12 [26;27] Rewrite;
Step 12 AtMost 13 [9;28] Rewrite;
Step 13 AtMost 34 [] (Table table_ceil_lower [13]);
Step 35 AtMost 34 [29;30] (Combine 38);
Step 35 Equal 12 [] (Combine 0);
Step 12 AtMost 34 [31;32] Rewrite;
Step 5 Less 34 [3;33] (Combine 41);
Step 0 AtMost 42 [] Assume;
Step 0 Less 44 [34;35] (Combine 48);
Step 0 AtMost 44 [36] (Combine 44);
Step 50 Equal 44 [] (Combine 0);
Step 0 AtMost 50 [37;38] Rewrite;
Step 7 AtMost 49 [39] (Combine 50)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;40] [] 0)). by_computation. Qed.
End lemma_12_k_star.
Check lemma_12_k_star.accepted.

Module lemma_12_floor.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 2)))]
(Only (And (AtLeast (NaturalPower (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Apply2 Sub (Literal 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Literal 1) (Letter 0)))))) 2) (NaturalPower (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Ratio 3 2))) 2)) (And (AtLeast (NaturalPower (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Ratio 3 2))) 2) (Ratio 1 10)) (Atom Unequal (Apply2 Sub (Literal 2) (Apply2 Pow (Literal 2) (Apply2 Sub (Literal 1) (Letter 0)))) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; Z0 1; V0 0; F2 Sub 2 3; F1 Ln 1; F2 Mul 5 3; F1 Exp 6; F2 Div 5 2; F2 Mul 5 1; F2 Sub 3 1; F2 Mul 8 10;
F2 Mul 1 5; F1 Exp 12; F1 Exp 5; F2 Pow 14 1; F2 Pow 1 1; Z0 4; F2 Sub 7 2; F2 Sub 7 17; Z0 3; F2 Add 19 20; F2 Mul 1 18; F2 Div 22 7;
F2 Sub 3 2; F1 Neg 24; F2 Pow 1 4; F2 Pow 1 25; F2 Mul 25 5; F1 Exp 28; F2 Mul 5 24; F1 Neg 30; F1 Exp 31; Z0 (-1); F2 Mul 33 5; F2 Mul 34 3;
F2 Add 35 5; F1 Exp 36; F1 Exp 35; F2 Mul 38 14; F1 Neg 6; F1 Exp 40; F2 Mul 33 6; F1 Exp 42; F2 Pow 7 33; F2 Div 2 7; F2 Mul 45 1; F2 Div 1 7;
F2 Sub 1 26; F2 Sub 1 47; F2 Sub 0 48; Q0 3 2; F2 Sub 0 51; Z0 5; F2 Mul 53 7; Z0 8; F2 Sub 54 55; F2 Mul 53 19; Z0 12; F2 Add 57 58;
Q0 1 36; F2 Mul 60 19; F2 Mul 61 56; F2 Pow 18 1; F2 Div 62 63; F2 Div 2 48; F2 Sub 2 65; F2 Pow 66 1; F2 Div 2 51; F2 Sub 2 68; F2 Pow 69 1; F2 Sub 67 70;
F2 Div 2 23; F2 Sub 2 72; F2 Pow 73 1; F2 Sub 74 70; Q0 1 10]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 4 [0] (Table table_power_defined_positive [1;4]);
Step 0 Less 7 [] (Table table_exp_positive [6]);
Step 1 AtMost 3 [] Assume;
Step 0 Less 8 [] (Enclose false 64 0 0 []);
Step 9 AtMost 6 [3;4] (Combine 11);
Step 9 Equal 12 [] (Combine 0);
Step 12 AtMost 6 [5;6] Rewrite;
Step 13 AtMost 7 [7] (Table table_exp_monotone [12;6]);
Step 13 Equal 15 [] (Table table_exp_multiple [5;1]);
Step 14 Equal 1 [0] (Table table_exp_ln [1]);
Step 15 Equal 16 [10] Congruence;
Step 16 Equal 17 [] (Combine 0);
Step 15 Equal 17 [11;12] Rewrite;
Step 13 Equal 17 [9;13] Rewrite;
Step 17 AtMost 7 [8;14] Rewrite;
Step 0 Less 18 [15] (Combine 21);
Step 0 Less 23 [2;16] (Combine 23);
Step 4 Equal 25 [] (Combine 0);
Step 26 Equal 27 [18] Congruence;
Step 27 Equal 29 [0] (Table table_power_exp [1;25]);
Step 26 Equal 29 [19;20] Rewrite;
Step 28 Equal 31 [] (Combine 0);
Step 29 Equal 32 [22] Congruence;
Step 31 Equal 36 [] (Combine 0);
Step 32 Equal 37 [24] Congruence;
Step 37 Equal 39 [] (Table table_exp_sum [35;5]);
Step 32 Equal 39 [25;26] Rewrite;
Step 29 Equal 39 [23;27] Rewrite;
Step 35 Equal 40 [] (Combine 0);
Step 38 Equal 41 [29] Congruence;
Step 40 Equal 42 [] (Combine 0);
Step 41 Equal 43 [31] Congruence;
Step 43 Equal 44 [] (Table table_exp_multiple [6;33]);
Step 41 Equal 44 [32;33] Rewrite;
Step 38 Equal 44 [30;34] Rewrite;
Step 44 Equal 45 [2] (Combine 0);
Step 38 Equal 45 [35;36] Rewrite;
Step 39 Equal 46 [37;10] Congruence;
Step 46 Equal 47 [2] (Combine 0);
Step 39 Equal 47 [38;39] Rewrite;
Step 29 Equal 47 [28;40] Rewrite;
Step 26 Equal 47 [21;41] Rewrite;
Step 48 Equal 49 [42] Congruence;
Step 49 Equal 23 [2] (Combine 0);
Step 48 Equal 23 [43;44] Rewrite;
Step 0 Less 48 [17;45] Rewrite;
Step 48 Unequal 0 [46] (Combine 50);
Step 0 Less 51 [] (Combine 51);
Step 51 Unequal 0 [48] (Combine 52);
Step 0 AtMost 19 [15] (Combine 19);
Step 0 Less 56 [15] (Combine 59);
Step 0 AtMost 64 [16;50;51] (Combine 64);
Step 71 Equal 75 [45] Congruence;
Step 75 Equal 64 [2;16] (Combine 0);
Step 71 Equal 64 [53;54] Rewrite;
Step 0 AtMost 71 [52;55] Rewrite;
Step 70 AtMost 67 [56] (Combine 71);
Step 76 AtMost 70 [] (Enclose false 64 0 0 [])]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;47;49;57;58] [] 0)). by_computation. Qed.
End lemma_12_floor.
Check lemma_12_floor.accepted.

Module lemma_12_case_ii.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 1000)))]
(Only (And (AtLeast (Apply2 Mul (Apply2 Div (Apply2 Mul (Apply2 Div (Literal 1) (Letter 0)) (Literal 1)) (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1)))) (Ratio 1 10)) (Apply2 Div (Literal 1) (Apply2 Pow (Literal 2) (Apply2 Mul (Literal 2) (Apply1 Sqrt (Letter 0)))))) (And (Atom Unequal (Letter 0) (Literal 0)) (And (Atom AtMost (Literal 0) (Letter 0)) (And (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1))) (Literal 0)) (Atom Unequal (Apply2 Pow (Literal 2) (Apply2 Mul (Literal 2) (Apply1 Sqrt (Letter 0)))) (Literal 0))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1000; V0 0; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; Z0 2; F1 Sqrt 2; Z0 1; F2 Add 7 8; F1 Ln 6; F2 Mul 10 7;
F1 Exp 11; F2 Mul 6 12; F2 Pow 6 9; F2 Mul 9 10; F1 Exp 15; F2 Mul 10 9; F1 Exp 17; F2 Add 11 10; F1 Exp 19; F1 Exp 10; F2 Mul 12 21; F2 Mul 12 6;
F2 Sub 0 14; F2 Mul 6 7; F2 Pow 12 6; F2 Pow 6 25; F2 Mul 25 10; F1 Exp 28; F2 Mul 6 10; F2 Mul 30 7; F1 Exp 31; F2 Mul 6 11; F1 Exp 33; F2 Sub 0 27;
F2 Pow 7 6; F2 Sub 2 36; F2 Sub 36 2; F1 Neg 38; Z0 (-1); F2 Mul 40 2; F2 Add 36 41; F2 Add 2 41; F1 Neg 43; F1 Neg 37; V0 1; F2 Pow 46 6;
F1 Sqrt 47; F2 Sub 47 1; Z0 (-1000); F2 Div 50 8; F1 Neg 51; F2 Div 49 8; F1 Sqrt 1; F2 Pow 54 6; F2 Add 1 49; F2 Pow 48 6; F2 Sub 48 54; F2 Sub 47 47;
F1 Neg 59; F1 Sqrt 6; Z0 5; F1 Sqrt 62; F2 Mul 6 61; F2 Mul 64 62; F2 Mul 65 63; F2 Pow 66 6; F2 Sub 67 1; Z0 100; F2 Pow 61 6; F2 Pow 63 6;
F2 Mul 70 71; Z0 10; F2 Sub 72 73; F2 Mul 69 74; Z0 (-10); F2 Add 72 76; F2 Mul 6 62; F2 Add 78 76; F2 Mul 69 79; F1 Neg 68; F2 Mul 73 61; F2 Mul 82 63;
F2 Sub 46 83; F1 Neg 83; F2 Div 85 8; F1 Neg 86; F2 Div 84 8; F2 Mul 10 61; F2 Mul 89 63; F1 Exp 90; F2 Pow 91 73; Z0 20000; F2 Sub 92 93; F2 Mul 10 83;
F2 Mul 73 10; F2 Mul 96 61; F2 Mul 97 63; F1 Exp 95; F1 Exp 98; F2 Mul 73 90; F1 Exp 101; Z0 20; F2 Pow 83 6; F2 Mul 103 104; F2 Sub 99 105; F2 Sub 92 105;
Z0 2000; F2 Mul 108 70; F2 Mul 109 71; F2 Sub 92 110; Z0 (-2000); F2 Mul 112 70; F2 Mul 113 71; F2 Add 92 114; F2 Mul 112 6; F2 Mul 116 62; F2 Add 92 117; F2 Mul 10 92;
Z0 400; F2 Mul 120 61; F2 Mul 121 63; F2 Sub 119 122; F2 Mul 10 99; Z0 40; F2 Mul 125 83; F2 Sub 124 126; F2 Sub 119 126; Z0 3306770000; F2 Div 10 8; F2 Mul 10 46;
F2 Mul 130 84; F1 Exp 131; F2 Sub 92 129; F2 Sub 133 92; F2 Add 134 135; F2 Pow 10 6; F2 Mul 129 137; F2 Sub 138 125; F2 Mul 137 133; F2 Sub 140 125; F2 Sub 133 129; F2 Mul 137 142;
F2 Add 143 139; F2 Mul 133 10; F2 Mul 10 145; F2 Sub 146 125; F2 Mul 10 133; F2 Mul 125 46; F2 Sub 148 149; F2 Sub 150 127; F2 Add 127 151; F2 Pow 46 8; F2 Mul 6 153; F2 Mul 103 154;
F2 Sub 145 155; F2 Mul 103 47; F2 Sub 133 157; F2 Sub 158 106; F2 Add 106 159; Q0 15811 500; F2 Sub 83 161; F2 Add 162 84; F2 Sub 46 161; F2 Add 164 161; F2 Mul 10 48; F1 Exp 166;
F2 Sub 167 157; F2 Mul 103 2; F2 Sub 12 169; Q0 1 20; F2 Mul 171 170; F2 Mul 2 26; F2 Div 172 173; F2 Div 8 2; F2 Mul 175 8; F2 Div 176 14; Q0 1 10; F2 Mul 177 178;
F2 Div 8 27; F2 Sub 179 180; F2 Div 176 13; F2 Mul 182 178; F2 Div 8 26; F2 Sub 183 184]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 0 AtMost 2 [1] (Combine 2);
Step 0 Less 6 [] (Combine 6);
Step 6 HasPower 9 [4] (Table table_power_defined_positive [6;9]);
Step 0 Less 12 [] (Table table_exp_positive [11]);
Step 0 Less 13 [6] (Combine 13);
Step 14 Equal 16 [4] (Table table_power_exp [6;9]);
Step 15 Equal 17 [] (Combine 0);
Step 16 Equal 18 [9] Congruence;
Step 17 Equal 19 [] (Combine 0);
Step 18 Equal 20 [11] Congruence;
Step 20 Equal 22 [] (Table table_exp_sum [11;10]);
Step 18 Equal 22 [12;13] Rewrite;
Step 16 Equal 22 [10;14] Rewrite;
Step 21 Equal 6 [4] (Table table_exp_ln [6]);
Step 22 Equal 23 [16] Congruence;
Step 23 Equal 13 [] (Combine 0);
Step 22 Equal 13 [17;18] Rewrite;
Step 16 Equal 13 [15;19] Rewrite;
Step 14 Equal 13 [8;20] Rewrite;
Step 0 Less 14 [7;21] Rewrite;
Step 14 Unequal 0 [22] (Combine 24);
Step 6 HasPower 25 [4] (Table table_power_defined_positive [6;25]);
Step 0 Less 26 [6] (Combine 26);
Step 27 Equal 29 [4] (Table table_power_exp [6;25]);
Step 28 Equal 31 [] (Combine 0);
Step 29 Equal 32 [27] Congruence;
Step 31 Equal 33 [] (Combine 0);
Step 32 Equal 34 [29] Congruence;
Step 34 Equal 26 [] (Table table_exp_multiple [11;6]);
Step 32 Equal 26 [30;31] Rewrite;
Step 29 Equal 26 [28;32] Rewrite;
Step 27 Equal 26 [26;33] Rewrite;
Step 0 Less 27 [25;34] Rewrite;
Step 27 Unequal 0 [35] (Combine 35);
Step 0 Less 7 [1] (Table table_sqrt_positive [2]);
Step 37 Equal 39 [] (Combine 0);
Step 38 Equal 42 [] (Combine 0);
Step 36 Equal 2 [3] (Table table_sqrt_squared [2]);
Step 42 Equal 43 [40] Congruence;
Step 38 Equal 43 [39;41] Rewrite;
Step 39 Equal 44 [42] Congruence;
Step 37 Equal 44 [38;43] Rewrite;
Step 44 Equal 0 [] (Combine 0);
Step 37 Equal 0 [44;45] Rewrite;
Step 2 Equal 36 [46] (Combine 45);
Step 0 AtMost 48 [] (Table table_sqrt_nonnegative [47]);
Step 2 Equal 47 [] Assume;
Step 1 AtMost 47 [0;49] Rewrite;
Step 0 AtMost 49 [50] (Combine 49);
Step 0 Less 8 [] (Combine 8);
Step 52 AtMost 47 [51;52] (Combine 53);
Step 52 Equal 1 [] (Combine 0);
Step 0 AtMost 1 [] (Combine 1);
Step 55 Equal 1 [55] (Table table_sqrt_squared [1]);
Step 0 AtMost 47 [55;50] (Combine 56);
Step 57 Equal 47 [57] (Table table_sqrt_squared [47]);
Step 55 AtMost 57 [50;56;58] Rewrite;
Step 54 AtMost 48 [48;59] (Table table_square_monotone [54;48]);
Step 0 AtMost 58 [60] (Combine 58);
Step 0 Less 46 [] Assume;
Step 0 AtMost 46 [62] (Combine 46);
Step 59 Equal 0 [] (Combine 0);
Step 47 Equal 47 [64] (Combine 60);
Step 48 Equal 46 [63;65] (Table table_sqrt_value [47;46]);
Step 0 AtMost 61 [] (Table table_sqrt_nonnegative [6]);
Step 0 AtMost 63 [] (Table table_sqrt_nonnegative [62]);
Step 0 AtMost 66 [67;68] (Combine 66);
Step 68 Equal 75 [] (Combine 0);
Step 74 Equal 77 [] (Combine 0);
Step 0 AtMost 6 [] (Combine 6);
Step 70 Equal 6 [72] (Table table_sqrt_squared [6]);
Step 0 AtMost 62 [] (Combine 62);
Step 71 Equal 62 [74] (Table table_sqrt_squared [62]);
Step 77 Equal 79 [73;75] Congruence;
Step 74 Equal 79 [71;76] Rewrite;
Step 75 Equal 80 [77] Congruence;
Step 68 Equal 80 [70;78] Rewrite;
Step 80 Equal 0 [] (Combine 0);
Step 68 Equal 0 [79;80] Rewrite;
Step 67 Equal 1 [81] (Combine 81);
Step 54 Equal 66 [69;82] (Table table_sqrt_value [1;66]);
Step 66 Equal 83 [] (Combine 0);
Step 54 Equal 83 [83;84] Rewrite;
Step 58 Equal 84 [66;85] Congruence;
Step 0 AtMost 84 [61;86] Rewrite;
Step 87 AtMost 46 [87;52] (Combine 88);
Step 87 Equal 83 [] (Combine 0);
Step 83 AtMost 46 [88;89] Rewrite;
Step 0 Less 94 [] (Enclose false 64 0 0 []);
Step 0 AtMost 94 [91] (Combine 94);
Step 95 Equal 98 [] (Combine 0);
Step 99 Equal 100 [93] Congruence;
Step 98 Equal 101 [] (Combine 0);
Step 100 Equal 102 [95] Congruence;
Step 102 Equal 92 [] (Table table_exp_multiple [90;73]);
Step 100 Equal 92 [96;97] Rewrite;
Step 99 Equal 92 [94;98] Rewrite;
Step 106 Equal 107 [99] Congruence;
Step 107 Equal 111 [] (Combine 0);
Step 106 Equal 111 [100;101] Rewrite;
Step 111 Equal 115 [] (Combine 0);
Step 115 Equal 118 [73;75] Congruence;
Step 111 Equal 118 [103;104] Rewrite;
Step 106 Equal 118 [102;105] Rewrite;
Step 118 Equal 94 [] (Combine 0);
Step 106 Equal 94 [106;107] Rewrite;
Step 0 AtMost 106 [92;108] Rewrite;
Step 83 AtMost 46 [] Assume;
Step 83 Less 46 [] Assume;
Step 0 Less 84 [111] (Combine 84);
Step 87 Less 46 [112;52] (Combine 88);
Step 0 Less 123 [] (Enclose false 64 0 0 []);
Step 0 AtMost 123 [114] (Combine 123);
Step 127 Equal 128 [99] Congruence;
Step 128 Equal 123 [] (Combine 0);
Step 127 Equal 123 [116;117] Rewrite;
Step 0 AtMost 127 [115;118] Rewrite;
Step 83 AtMost 46 [111] (Combine 84);
Step 0 Less 10 [] (Enclose false 64 0 0 []);
Step 129 Less 92 [] (Enclose false 64 0 0 []);
Step 0 Less 130 [] (Enclose false 64 0 0 []);
Step 95 Less 131 [111;123] (Combine 132);
Step 98 Less 131 [124;93] Rewrite;
Step 100 Less 133 [125] (Table table_exp_increasing [98;131]);
Step 92 Less 133 [126;98] Rewrite;
Step 129 Less 133 [122;127] (Combine 136);
Step 0 Less 139 [] (Enclose false 64 0 0 []);
Step 0 Less 141 [121;128;129] (Combine 144);
Step 0 AtMost 141 [130] (Combine 141);
Step 147 Equal 141 [] (Combine 0);
Step 0 AtMost 147 [131;132] Rewrite;
Step 127 AtMost 150 [120;111] (Monotone 150 46 83 46 [133]);
Step 0 AtMost 150 [119;134] (Combine 152);
Step 156 Equal 150 [] (Combine 0);
Step 0 AtMost 156 [135;136] Rewrite;
Step 106 AtMost 158 [110] (Monotone 158 46 83 46 [137]);
Step 0 AtMost 158 [109;138] (Combine 160);
Step 161 Less 83 [] (Enclose false 64 0 0 []);
Step 161 Less 46 [140;110] (Combine 163);
Step 0 Less 46 [141] (Combine 165);
Step 0 AtMost 46 [142] (Combine 46);
Step 48 Equal 46 [143;65] (Table table_sqrt_value [47;46]);
Step 166 Equal 131 [144] Congruence;
Step 167 Equal 133 [145] Congruence;
Step 168 Equal 158 [146] Congruence;
Step 0 AtMost 168 [139;147] Rewrite;
Step 0 AtMost 168 [90] (Instantiate [] 148);
Step 0 AtMost 170 [149;49] Rewrite;
Step 0 AtMost 170 [37;47] (Instantiate [(46,7)] 150);
Step 0 AtMost 174 [1;6;151] (Combine 174);
Step 181 Equal 185 [21;34] Congruence;
Step 185 Equal 174 [1;6] (Combine 0);
Step 181 Equal 174 [153;154] Rewrite;
Step 0 AtMost 181 [152;155] Rewrite;
Step 180 AtMost 179 [156] (Combine 181)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;3;5;23;24;36;157] [] 0)). by_computation. Qed.
End lemma_12_case_ii.
Check lemma_12_case_ii.accepted.
