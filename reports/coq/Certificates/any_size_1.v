(* Written by `verify coq`, format 1. *)

From Coq Require Import List ZArith Uint63.
From Bignums Require Import BigN BigZ.
From Verify.Library Require Import Terms Table Rules Claims.
Import ListNotations.
Open Scope uint63_scope.

Module any_size_rank_exists.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (And (Atom AtMost (Literal 1) (Letter 1)) (Atom AtMost (Letter 1) (Apply2 Sub (Letter 0) (Literal 1)))));(Only (AtLeast (Letter 2) (Apply2 Add (Apply2 Pow (Literal 2) (Apply2 Sub (Letter 0) (Literal 1))) (Literal 1))))]
(Only (Atom AtMost (Apply2 Add (Apply2 Pow (Literal 2) (Letter 1)) (Literal 1)) (Letter 2))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 1; V0 0; Z0 1; F2 Sub 3 4; F2 Sub 5 2; F2 Add 2 4; F2 Sub 7 3; F1 Neg 8; F2 Sub 3 2; F2 Sub 10 4;
F2 Div 9 4; F2 Pow 1 5; F2 Add 13 4; V0 2; F2 Sub 15 14; F1 Ln 1; F2 Mul 5 17; F1 Exp 18; F2 Mul 17 5; F1 Exp 20; F2 Mul 17 3; Z0 (-1);
F2 Mul 23 17; F2 Add 22 24; F1 Exp 25; F1 Exp 22; F1 Exp 24; F2 Mul 27 28; F1 Neg 17; F1 Exp 30; F1 Exp 17; F2 Pow 32 23; F2 Pow 1 23; Q0 1 2;
F2 Mul 27 35; F2 Mul 35 27; F2 Add 37 4; F2 Sub 15 38; Q0 (-1) 2; F2 Add 27 1; F2 Mul 1 15; F2 Sub 41 42; F2 Mul 40 43; F2 Sub 42 27; F2 Sub 45 1; F2 Div 44 35;
F2 Div 4 4; F2 Add 4 4; F2 Sub 2 4; F2 Mul 48 50; F1 Neg 2; F2 Sub 52 4; F2 Div 53 4; F1 Neg 54; F2 Div 11 4; F2 Sub 7 1; F2 Sub 3 7; F2 Add 57 58;
F2 Sub 3 1; F2 Mul 17 60; F2 Mul 1 17; F2 Sub 22 62; F1 Exp 62; F2 Pow 32 1; F2 Pow 1 1; Z0 4; F2 Sub 27 67; F2 Mul 35 68; F2 Mul 35 41; Z0 3;
F2 Sub 70 71; F1 Neg 27; F2 Sub 73 1; F2 Div 74 1; F1 Neg 75; F2 Div 46 1; F2 Sub 15 70; F2 Add 72 78; F2 Sub 42 1; F2 Div 80 4; F2 Div 46 4; F2 Sub 15 4;
F2 Mul 1 83; F1 Ln 27; F1 Ln 84; F2 Sub 86 85; F2 Sub 15 71; F2 Add 88 1; F1 Ln 83; F2 Add 17 90; F2 Add 90 17; F2 Sub 92 22; F2 Div 92 17; F2 Div 93 17;
F2 Sub 94 3; F2 Add 58 96; F2 Sub 94 7; F2 Mul 17 2; F2 Sub 90 99; F2 Div 100 17; F2 Div 4 17; F2 Div 101 102; F2 Div 90 17; F2 Mul 17 104; F1 Exp 105; F1 Exp 90;
F2 Sub 15 106; F2 Sub 108 4; F2 Sub 15 83; F2 Sub 110 4; F1 Exp 99; F2 Mul 17 112; F2 Mul 112 17; F1 Neg 114; F2 Sub 0 115; F2 Sub 15 112; F2 Sub 117 4; F2 Sub 118 109;
F2 Add 109 119; F2 Add 112 4; F2 Sub 121 15; F1 Neg 122; F2 Pow 1 2; F2 Mul 2 17; F1 Exp 125; F2 Add 124 4; F2 Sub 15 127; F2 Sub 15 121]].
Definition steps : list (list step) := [[
Step 0 Less 1 [] (Combine 1);
Step 1 HasPower 2 [0] (Table table_power_defined_positive [1;2]);
Step 2 AtMost 5 [] Assume;
Step 0 AtMost 6 [2] (Combine 6);
Step 6 Equal 9 [] (Combine 0);
Step 0 AtMost 9 [3;4] Rewrite;
Step 0 AtMost 11 [5] (Combine 12);
Step 14 AtMost 15 [] Assume;
Step 0 AtMost 16 [7] (Combine 16);
Step 13 Equal 19 [0] (Table table_power_exp [1;5]);
Step 18 Equal 20 [] (Combine 0);
Step 19 Equal 21 [10] Congruence;
Step 20 Equal 25 [] (Combine 0);
Step 21 Equal 26 [12] Congruence;
Step 26 Equal 29 [] (Table table_exp_sum [22;24]);
Step 21 Equal 29 [13;14] Rewrite;
Step 19 Equal 29 [11;15] Rewrite;
Step 24 Equal 30 [] (Combine 0);
Step 28 Equal 31 [17] Congruence;
Step 30 Equal 24 [] (Combine 0);
Step 31 Equal 28 [19] Congruence;
Step 28 Equal 33 [] (Table table_exp_multiple [17;23]);
Step 31 Equal 33 [20;21] Rewrite;
Step 32 Equal 1 [0] (Table table_exp_ln [1]);
Step 33 Equal 34 [23] Congruence;
Step 34 Equal 35 [] (Combine 0);
Step 33 Equal 35 [24;25] Rewrite;
Step 28 Equal 35 [21;26] Rewrite;
Step 29 Equal 36 [27] Congruence;
Step 36 Equal 37 [] (Combine 0);
Step 29 Equal 37 [28;29] Rewrite;
Step 19 Equal 37 [16;30] Rewrite;
Step 13 Equal 37 [9;31] Rewrite;
Step 16 Equal 39 [32] Congruence;
Step 39 Equal 44 [] (Combine 0);
Step 16 Equal 44 [33;34] Rewrite;
Step 0 AtMost 44 [8;35] Rewrite;
Step 0 AtMost 46 [36] (Combine 47);
Step 0 Less 17 [] (Enclose false 64 0 0 []);
Step 4 AtMost 2 [] Assume;
Step 0 Less 48 [] (Enclose false 64 0 0 []);
Step 49 AtMost 7 [39;40] (Combine 51);
Step 49 Equal 1 [] (Combine 0);
Step 1 AtMost 7 [41;42] Rewrite;
Step 0 Less 4 [] (Combine 4);
Step 55 AtMost 3 [6;44] (Combine 56);
Step 55 Equal 7 [] (Combine 0);
Step 7 AtMost 3 [45;46] Rewrite;
Step 1 AtMost 3 [43;47] (Combine 59);
Step 0 AtMost 60 [48] (Combine 60);
Step 0 AtMost 61 [38;49] (Combine 61);
Step 63 Equal 61 [] (Combine 0);
Step 0 AtMost 63 [50;51] Rewrite;
Step 62 AtMost 22 [52] (Combine 63);
Step 64 AtMost 27 [53] (Table table_exp_monotone [62;22]);
Step 64 Equal 65 [] (Table table_exp_multiple [17;1]);
Step 65 Equal 66 [23] Congruence;
Step 66 Equal 67 [] (Combine 0);
Step 65 Equal 67 [56;57] Rewrite;
Step 64 Equal 67 [55;58] Rewrite;
Step 67 AtMost 27 [54;59] Rewrite;
Step 0 AtMost 68 [60] (Combine 68);
Step 0 AtMost 69 [61] (Combine 69);
Step 72 Equal 69 [] (Combine 0);
Step 0 AtMost 72 [62;63] Rewrite;
Step 71 AtMost 70 [64] (Combine 72);
Step 76 AtMost 15 [37;0] (Combine 77);
Step 76 Equal 70 [] (Combine 0);
Step 70 AtMost 15 [66;67] Rewrite;
Step 71 AtMost 15 [65;68] (Combine 79);
Step 0 AtMost 11 [] Assume;
Step 55 AtMost 3 [70;44] (Combine 56);
Step 7 AtMost 3 [71;46] Rewrite;
Step 0 Less 27 [] (Table table_exp_positive [22]);
Step 0 AtMost 46 [] Assume;
Step 27 AtMost 81 [74;44] (Combine 82);
Step 81 Equal 84 [] (Combine 0);
Step 27 AtMost 84 [75;76] Rewrite;
Step 85 AtMost 86 [73;77] (Table table_ln_monotone [27;84]);
Step 0 AtMost 87 [78] (Combine 87);
Step 71 AtMost 15 [] Assume;
Step 0 Less 83 [80] (Combine 89);
Step 86 Equal 91 [0;81] (Table table_ln_product [1;83]);
Step 91 Equal 92 [] (Combine 0);
Step 86 Equal 92 [82;83] Rewrite;
Step 85 Equal 22 [] (Table table_ln_exp [22]);
Step 87 Equal 93 [84;85] Congruence;
Step 0 AtMost 93 [79;86] Rewrite;
Step 3 AtMost 94 [87;38] (Combine 95);
Step 7 AtMost 94 [72;88] (Combine 97);
Step 0 AtMost 98 [89] (Combine 98);
Step 98 Equal 101 [38] (Combine 0);
Step 0 AtMost 101 [90;91] Rewrite;
Step 0 AtMost 100 [92;38] (Combine 103);
Step 0 AtMost 0 [] (Combine 0);
Step 105 Equal 90 [38] (Combine 0);
Step 106 Equal 107 [95] Congruence;
Step 107 Equal 83 [81] (Table table_exp_ln [83]);
Step 106 Equal 83 [96;97] Rewrite;
Step 109 Equal 111 [98] Congruence;
Step 111 Equal 0 [] (Combine 0);
Step 109 Equal 0 [99;100] Rewrite;
Step 0 AtMost 109 [94;101] Rewrite;
Step 0 AtMost 100 [] Assume;
Step 2 AtMost 104 [103;38] (Combine 101);
Step 0 Less 112 [] (Table table_exp_positive [99]);
Step 0 AtMost 113 [38;105] (Combine 113);
Step 116 Equal 113 [] (Combine 0);
Step 0 AtMost 116 [106;107] Rewrite;
Step 115 AtMost 0 [108] (Combine 116);
Step 109 AtMost 118 [104;39] (Monotone 118 2 2 104 [109]);
Step 0 AtMost 118 [102;110] (Combine 120);
Step 122 AtMost 0 [111] (Combine 118);
Step 0 AtMost 123 [112] (Combine 123);
Step 118 Equal 123 [] (Combine 0);
Step 0 AtMost 118 [93] (Instantiate [] 111);
Step 122 AtMost 0 [115] (Combine 118);
Step 0 AtMost 123 [116] (Combine 123);
Step 124 Equal 126 [0] (Table table_power_exp [1;2]);
Step 125 Equal 99 [] (Combine 0);
Step 126 Equal 112 [119] Congruence;
Step 124 Equal 112 [118;120] Rewrite;
Step 128 Equal 129 [121] Congruence;
Step 129 Equal 123 [] (Combine 0);
Step 128 Equal 123 [122;123] Rewrite;
Step 0 AtMost 128 [117;124] Rewrite;
Step 127 AtMost 15 [125] (Combine 128);
Step 127 AtMost 15 [6;37;69] (Instantiate [] 126)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [1;127] [] 0)). by_computation. Qed.
End any_size_rank_exists.
Check any_size_rank_exists.accepted.

Module any_size_least_loss.
Definition claim := Claim []%nat [] [0;1;2;3;4]%nat None [(Only (Greater (Letter 4) (Literal 0)));(Only (And (Atom AtMost (Literal 0) (Letter 1)) (Atom AtMost (Letter 1) (Apply2 Sub (Letter 0) (Literal 1)))));(Only (Atom AtMost (Apply2 Sub (Letter 2) (Apply2 Mul (Letter 1) (Letter 4))) (Letter 3)))]
(Only (Atom AtMost (Apply2 Sub (Letter 2) (Letter 3)) (Apply2 Mul (Letter 0) (Letter 4)))).
Definition terms : list (list row) := [[
Z0 0; V0 1; V0 0; Z0 1; F2 Sub 2 3; F2 Sub 4 1; F2 Add 1 3; F2 Sub 6 2; F1 Neg 7; F2 Sub 2 1; F2 Sub 9 3; F2 Div 8 3;
V0 2; V0 4; F2 Mul 1 13; F2 Sub 12 14; V0 3; F2 Sub 16 15; F2 Add 14 16; F2 Sub 18 12; F2 Mul 2 13; F2 Add 20 16; F2 Sub 21 12; F2 Mul 13 10;
F2 Add 23 19; F2 Add 24 13; F2 Sub 12 16; F2 Sub 20 26]].
Definition steps : list (list step) := [[
Step 1 AtMost 4 [] Assume;
Step 0 AtMost 5 [0] (Combine 5);
Step 5 Equal 8 [] (Combine 0);
Step 0 AtMost 8 [1;2] Rewrite;
Step 0 AtMost 10 [3] (Combine 11);
Step 15 AtMost 16 [] Assume;
Step 0 AtMost 17 [5] (Combine 17);
Step 17 Equal 19 [] (Combine 0);
Step 0 AtMost 19 [6;7] Rewrite;
Step 0 Less 13 [] Assume;
Step 0 AtMost 10 [] Assume;
Step 0 AtMost 19 [] Assume;
Step 0 Less 22 [9;10;11] (Combine 25);
Step 0 AtMost 22 [12] (Combine 22);
Step 27 Equal 22 [] (Combine 0);
Step 0 AtMost 27 [13;14] Rewrite;
Step 26 AtMost 20 [15] (Combine 27);
Step 26 AtMost 20 [4;8] (Instantiate [] 16)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [17] [] 0)). by_computation. Qed.
End any_size_least_loss.
Check any_size_least_loss.accepted.

Module any_size_gap.
Definition claim := Claim []%nat [] [0;1;2;3;4;5;6]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (Greater (Letter 6) (Literal 0)));(Only (Atom AtMost (Literal 0) (Letter 0)));(Only (AtLeast (Letter 1) (Apply1 Sqrt (Letter 0))));(Only (Atom AtMost (Apply2 Sub (Letter 3) (Apply2 Mul (Letter 2) (Letter 6))) (Apply2 Sub (Letter 4) (Apply2 Mul (Apply2 Add (Letter 2) (Letter 1)) (Letter 6)))));(Only (AtLeast (Letter 5) (Letter 4)))]
(Only (And (AtLeast (Apply2 Sub (Letter 5) (Letter 3)) (Apply2 Mul (Apply1 Sqrt (Letter 0)) (Letter 6))) (Atom AtMost (Literal 0) (Letter 0)))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 4; V0 5; F2 Sub 3 2; F1 Sqrt 1; V0 1; F2 Sub 6 5; F2 Sub 5 6; F1 Neg 8; V0 3; V0 2;
V0 6; F2 Mul 11 12; F2 Sub 10 13; F2 Add 11 6; F2 Mul 15 12; F2 Sub 2 16; F2 Sub 17 14; F2 Mul 6 12; F2 Add 19 10; F2 Sub 20 2; F1 Neg 21; F2 Sub 2 19;
F2 Sub 23 10; Z0 1; F2 Div 22 25; F2 Mul 12 5; F2 Sub 3 27; F2 Sub 28 10; F2 Mul 12 7; F2 Add 4 30; F2 Add 31 24; F2 Add 27 10; F2 Sub 33 3; F1 Neg 34;
F2 Sub 3 10; F2 Mul 5 12; F2 Sub 36 37]].
Definition steps : list (list step) := [[
Step 0 AtMost 1 [] Assume;
Step 2 AtMost 3 [] Assume;
Step 0 AtMost 4 [1] (Combine 4);
Step 5 AtMost 6 [] Assume;
Step 0 AtMost 7 [3] (Combine 7);
Step 7 Equal 9 [] (Combine 0);
Step 0 AtMost 9 [4;5] Rewrite;
Step 14 AtMost 17 [] Assume;
Step 0 AtMost 18 [7] (Combine 18);
Step 18 Equal 22 [] (Combine 0);
Step 0 AtMost 22 [8;9] Rewrite;
Step 0 AtMost 24 [10] (Combine 26);
Step 0 AtMost 4 [] Assume;
Step 0 Less 12 [] Assume;
Step 0 AtMost 7 [] Assume;
Step 0 AtMost 24 [] Assume;
Step 0 AtMost 29 [12;13;14;15] (Combine 32);
Step 34 AtMost 0 [16] (Combine 29);
Step 0 AtMost 35 [17] (Combine 35);
Step 38 Equal 35 [] (Combine 0);
Step 0 AtMost 38 [18;19] Rewrite;
Step 37 AtMost 36 [20] (Combine 38);
Step 37 AtMost 36 [2;4;11] (Instantiate [] 21)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [0;22] [] 0)). by_computation. Qed.
End any_size_gap.
Check any_size_gap.accepted.

Module any_size_ceiling.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 1)))]
(Only (And (Atom AtMost (Apply2 Pow (Literal 2) (Apply1 Ceil (Apply1 Sqrt (Letter 0)))) (Apply2 Pow (Literal 2) (Apply2 Add (Apply1 Sqrt (Letter 0)) (Literal 1)))) (Atom AtMost (Literal 0) (Letter 0)))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; V0 0; F2 Sub 2 1; F2 Add 3 1; Z0 2; F1 Sqrt 2; F1 Ceil 6; F2 Add 6 1; F2 Sub 8 7; F1 Sqrt 1; F2 Pow 10 5;
F2 Pow 6 5; F2 Pow 1 5; F2 Sub 13 1; F1 Neg 14; V0 1; F2 Sub 16 6; F2 Sub 6 16; F1 Neg 18; F1 Neg 6; F2 Div 20 1; F1 Neg 21; F2 Div 17 1;
F2 Sub 6 1; F2 Add 24 17; F2 Sub 8 16; F2 Sub 16 1; F2 Pow 27 5; F2 Sub 28 28; F1 Neg 29; F1 Sqrt 28; F1 Ln 5; F2 Mul 32 31; F2 Mul 32 27; F1 Exp 33;
F1 Exp 34; F2 Mul 32 16; Z0 (-1); F2 Mul 38 32; F2 Add 37 39; F1 Exp 40; F1 Exp 37; F1 Exp 39; F2 Mul 42 43; F1 Neg 32; F1 Exp 45; F1 Exp 32;
F2 Pow 47 38; F2 Pow 5 38; Q0 1 2; F2 Mul 42 50; F2 Mul 50 42; F2 Mul 5 35; F2 Sub 53 42; F2 Mul 5 52; F2 Sub 55 42; F2 Sub 1 16; F2 Div 57 1; F1 Neg 58;
F2 Div 26 1; F2 Sub 6 27; F2 Mul 5 27; F2 Add 61 62; F2 Mul 61 63; F2 Sub 2 28; F2 Pow 16 5; F2 Add 66 1; F2 Mul 5 16; F2 Sub 67 68; F2 Sub 69 2; F1 Neg 70;
F2 Add 68 2; F2 Sub 72 66; F2 Sub 73 1; F2 Div 71 1; F2 Sub 68 66; F2 Sub 76 1; F2 Div 77 1; F1 Neg 78; F2 Div 74 1; F2 Add 28 65; F2 Mul 32 6; F1 Exp 82;
F2 Mul 32 83; F2 Div 84 6; F2 Mul 5 6; F2 Div 1 86; F2 Mul 32 87; F2 Mul 83 88; F2 Mul 5 89; F2 Mul 5 83; F2 Sub 91 42; F2 Sub 92 54; F2 Add 54 93; F2 Mul 32 7;
F1 Exp 95; F2 Sub 91 96; F2 Sub 96 91; F1 Neg 98; F2 Pow 5 8; F2 Mul 8 32; F1 Exp 101; F2 Mul 32 8; F1 Exp 103; F2 Add 82 32; F1 Exp 105; F2 Mul 83 47;
F2 Mul 83 5; F2 Pow 5 7; F2 Mul 7 32; F1 Exp 110; F2 Sub 100 109]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 0 AtMost 2 [1] (Combine 2);
Step 0 Less 5 [] (Combine 5);
Step 5 HasPower 7 [3] (Table table_power_defined_positive [5;7]);
Step 5 HasPower 8 [3] (Table table_power_defined_positive [5;8]);
Step 6 AtMost 6 [] (Combine 0);
Step 6 AtMost 7 [] (Table table_ceil_lower [6]);
Step 7 Less 8 [] (Table table_ceil_upper [6]);
Step 8 AtMost 8 [] (Combine 0);
Step 7 AtMost 8 [8] (Combine 9);
Step 0 AtMost 6 [] (Table table_sqrt_nonnegative [2]);
Step 0 AtMost 1 [] (Combine 1);
Step 11 Equal 1 [12] (Table table_sqrt_squared [1]);
Step 12 Equal 2 [2] (Table table_sqrt_squared [2]);
Step 11 AtMost 12 [0;13;14] Rewrite;
Step 10 AtMost 6 [11;15] (Table table_square_monotone [10;6]);
Step 14 Equal 0 [] (Combine 0);
Step 13 Equal 1 [17] (Combine 15);
Step 10 Equal 1 [12;18] (Table table_sqrt_value [1;1]);
Step 1 AtMost 6 [16;19] Rewrite;
Step 6 AtMost 16 [] Assume;
Step 0 AtMost 17 [21] (Combine 17);
Step 17 Equal 19 [] (Combine 0);
Step 0 AtMost 19 [22;23] Rewrite;
Step 0 Less 1 [] (Combine 1);
Step 22 AtMost 16 [22;25] (Combine 23);
Step 22 Equal 6 [] (Combine 0);
Step 1 AtMost 16 [20;21] (Combine 25);
Step 16 AtMost 8 [] Assume;
Step 0 AtMost 26 [29] (Combine 26);
Step 0 AtMost 0 [] (Combine 0);
Step 1 AtMost 16 [] Assume;
Step 0 AtMost 27 [32] (Combine 27);
Step 29 Equal 0 [] (Combine 0);
Step 28 Equal 28 [34] (Combine 30);
Step 31 Equal 27 [33;35] (Table table_sqrt_value [28;27]);
Step 33 Equal 34 [36] Congruence;
Step 35 Equal 36 [37] Congruence;
Step 34 Equal 40 [] (Combine 0);
Step 36 Equal 41 [39] Congruence;
Step 41 Equal 44 [] (Table table_exp_sum [37;39]);
Step 36 Equal 44 [40;41] Rewrite;
Step 35 Equal 44 [38;42] Rewrite;
Step 39 Equal 45 [] (Combine 0);
Step 43 Equal 46 [44] Congruence;
Step 45 Equal 39 [] (Combine 0);
Step 46 Equal 43 [46] Congruence;
Step 43 Equal 48 [] (Table table_exp_multiple [32;38]);
Step 46 Equal 48 [47;48] Rewrite;
Step 47 Equal 5 [3] (Table table_exp_ln [5]);
Step 48 Equal 49 [50] Congruence;
Step 49 Equal 50 [] (Combine 0);
Step 48 Equal 50 [51;52] Rewrite;
Step 43 Equal 50 [48;53] Rewrite;
Step 44 Equal 51 [54] Congruence;
Step 51 Equal 52 [] (Combine 0);
Step 44 Equal 52 [55;56] Rewrite;
Step 35 Equal 52 [43;57] Rewrite;
Step 54 Equal 56 [58] Congruence;
Step 56 Equal 0 [] (Combine 0);
Step 54 Equal 0 [59;60] Rewrite;
Step 0 AtMost 54 [31;61] Rewrite;
Step 0 AtMost 26 [] Assume;
Step 59 AtMost 6 [63;25] (Combine 60);
Step 59 Equal 27 [] (Combine 0);
Step 27 AtMost 6 [64;65] Rewrite;
Step 28 AtMost 12 [66;33] (Combine 64);
Step 28 AtMost 2 [67;14] Rewrite;
Step 0 AtMost 65 [68] (Combine 65);
Step 65 Equal 71 [] (Combine 0);
Step 0 AtMost 71 [69;70] Rewrite;
Step 0 AtMost 74 [71] (Combine 75);
Step 79 AtMost 2 [72;25] (Combine 80);
Step 79 Equal 28 [] (Combine 0);
Step 0 AtMost 28 [] (Combine 28);
Step 28 Less 2 [] Assume;
Step 0 Less 65 [76] (Combine 65);
Step 0 Less 71 [77;70] Rewrite;
Step 0 Less 74 [78] (Combine 75);
Step 79 Less 2 [79;25] (Combine 80);
Step 0 Less 2 [75;76] (Combine 81);
Step 0 Less 2 [] Assume;
Step 0 Less 6 [82] (Table table_sqrt_positive [2]);
Step 0 Less 32 [] (Enclose false 64 0 0 []);
Step 0 Less 83 [] (Table table_exp_positive [82]);
Step 0 AtMost 85 [83;84;85] (Combine 85);
Step 90 Equal 85 [83] (Combine 0);
Step 0 AtMost 90 [86;87] Rewrite;
Step 0 AtMost 90 [81] (Instantiate [] 88);
Step 54 AtMost 92 [68] (Monotone 92 2 28 2 [89;81]);
Step 0 AtMost 92 [62;90] (Combine 94);
Step 0 AtMost 92 [28;30] (Instantiate [] 91);
Step 0 AtMost 97 [7;10] (Instantiate [(16,7)] 92);
Step 98 AtMost 0 [93] (Combine 97);
Step 0 AtMost 99 [94] (Combine 99);
Step 100 Equal 102 [3] (Table table_power_exp [5;8]);
Step 101 Equal 103 [] (Combine 0);
Step 102 Equal 104 [97] Congruence;
Step 103 Equal 105 [] (Combine 0);
Step 104 Equal 106 [99] Congruence;
Step 106 Equal 107 [] (Table table_exp_sum [82;32]);
Step 104 Equal 107 [100;101] Rewrite;
Step 102 Equal 107 [98;102] Rewrite;
Step 107 Equal 108 [50] Congruence;
Step 108 Equal 91 [] (Combine 0);
Step 107 Equal 91 [104;105] Rewrite;
Step 102 Equal 91 [103;106] Rewrite;
Step 100 Equal 91 [96;107] Rewrite;
Step 109 Equal 111 [3] (Table table_power_exp [5;7]);
Step 110 Equal 95 [] (Combine 0);
Step 111 Equal 96 [110] Congruence;
Step 109 Equal 96 [109;111] Rewrite;
Step 112 Equal 97 [108;112] Congruence;
Step 97 Equal 99 [] (Combine 0);
Step 112 Equal 99 [113;114] Rewrite;
Step 0 AtMost 112 [95;115] Rewrite;
Step 109 AtMost 100 [116] (Combine 112)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;4;5;117] [] 0)). by_computation. Qed.
End any_size_ceiling.
Check any_size_ceiling.accepted.

Module any_size_singleton.
Definition claim := Claim []%nat [] [0;1;2]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (And (Atom AtMost (Literal 1) (Letter 1)) (Atom AtMost (Letter 1) (Letter 2))))]
(Only (And (AtLeast (Apply2 Div (Letter 0) (Letter 1)) (Apply2 Div (Letter 0) (Letter 2))) (And (Atom Unequal (Letter 1) (Literal 0)) (Atom Unequal (Letter 2) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; V0 1; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; V0 2; F2 Sub 6 2; F1 Neg 2; F2 Div 8 1; F1 Neg 9; F2 Div 7 1;
F2 Add 3 7; F2 Sub 6 1; F2 Add 13 1; F2 Sub 0 6; V0 0; F2 Sub 16 1; F2 Add 17 1; F2 Mul 16 7; F2 Mul 2 6; F2 Div 19 20; F2 Div 16 2; F2 Div 16 6;
F2 Sub 22 23]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 2 AtMost 6 [] Assume;
Step 0 AtMost 7 [3] (Combine 7);
Step 0 Less 1 [] (Combine 1);
Step 10 AtMost 6 [4;5] (Combine 11);
Step 10 Equal 2 [] (Combine 0);
Step 1 AtMost 6 [0;3] (Combine 12);
Step 1 AtMost 6 [] Assume;
Step 0 Less 6 [9] (Combine 14);
Step 6 Unequal 0 [10] (Combine 15);
Step 6 Unequal 0 [8] (Instantiate [] 11);
Step 1 AtMost 16 [] Assume;
Step 0 Less 16 [13] (Combine 18);
Step 0 AtMost 7 [] Assume;
Step 0 AtMost 21 [1;10;14;15] (Combine 21);
Step 24 Equal 21 [1;10] (Combine 0);
Step 0 AtMost 24 [16;17] Rewrite;
Step 23 AtMost 22 [18] (Combine 24);
Step 23 AtMost 22 [4;8] (Instantiate [] 19)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;12;20] [] 0)). by_computation. Qed.
End any_size_singleton.
Check any_size_singleton.accepted.

Module any_size_factor.
Definition claim := Claim []%nat [] [0;1;2;3]%nat None [(Only (AtLeast (Letter 3) (Literal 1)));(Only (AtLeast (Letter 1) (Literal 2)));(Only (AtLeast (Letter 2) (Apply2 Add (Apply2 Mul (Letter 1) (Letter 3)) (Literal 1))));(Only (And (Atom AtMost (Literal 0) (Letter 0)) (Atom AtMost (Letter 0) (Apply2 Sub (Letter 1) (Literal 2)))))]
(Only (And (AtLeast (Apply2 Sub (Literal 1) (Apply2 Div (Apply2 Sub (Letter 3) (Literal 1)) (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 0)))) (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Letter 1)))) (And (Atom Unequal (Apply2 Sub (Apply2 Sub (Letter 2) (Literal 1)) (Letter 0)) (Literal 0)) (Atom Unequal (Letter 1) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; V0 0; V0 1; Z0 2; F2 Sub 2 3; F2 Sub 4 1; F2 Sub 2 1; F2 Sub 6 3; V0 3; F2 Mul 2 8; Z0 1; F2 Add 9 10;
V0 2; F2 Sub 12 11; F2 Sub 11 12; F1 Neg 14; F2 Sub 12 9; F2 Sub 16 10; F2 Div 15 10; F1 Neg 1; F2 Sub 19 3; F2 Div 20 10; F1 Neg 21; F2 Div 7 10;
F2 Add 1 3; F2 Sub 8 10; F2 Add 25 10; F2 Sub 12 10; F2 Div 27 8; F2 Div 17 8; F2 Sub 2 24; F2 Sub 28 2; F2 Add 30 31; F2 Sub 28 24; F2 Mul 1 8; F2 Mul 3 8;
F2 Add 34 35; F2 Add 36 10; F2 Sub 37 12; F1 Neg 38; F2 Div 39 8; F2 Sub 12 34; F2 Sub 41 35; F2 Sub 42 10; F2 Div 10 8; F2 Div 40 44; F2 Div 27 24; F2 Div 43 24;
F2 Sub 46 8; F2 Add 25 48; F2 Sub 46 10; F2 Sub 12 1; Z0 3; F2 Sub 51 52; F2 Div 53 24; F2 Div 10 24; F2 Div 54 55; F2 Sub 51 10; F2 Add 53 3; F2 Sub 27 1;
F2 Sub 0 59; F2 Add 4 3; F2 Sub 0 2; F2 Add 12 2; F2 Sub 63 9; F2 Sub 64 1; F2 Sub 65 10; F2 Add 7 17; F2 Add 67 3; F2 Add 9 1; F2 Add 69 10; F2 Sub 70 12;
F2 Sub 71 2; F1 Neg 72; F2 Mul 2 57; F2 Div 73 74; F2 Div 25 59; F2 Sub 10 76; F2 Div 10 2; F2 Sub 10 78; F2 Sub 77 79; F2 Div 25 57; F2 Sub 10 81; F2 Sub 82 79]].
Definition steps : list (list step) := [[
Step 1 AtMost 4 [] Assume;
Step 0 AtMost 5 [0] (Combine 5);
Step 5 Equal 7 [] (Combine 0);
Step 0 AtMost 7 [1;2] Rewrite;
Step 11 AtMost 12 [] Assume;
Step 0 AtMost 13 [4] (Combine 13);
Step 13 Equal 15 [] (Combine 0);
Step 0 AtMost 15 [5;6] Rewrite;
Step 0 AtMost 17 [7] (Combine 18);
Step 0 AtMost 7 [] Assume;
Step 0 Less 10 [] (Combine 10);
Step 22 AtMost 2 [9;10] (Combine 23);
Step 22 Equal 24 [] (Combine 0);
Step 24 AtMost 2 [11;12] Rewrite;
Step 0 AtMost 17 [] Assume;
Step 10 AtMost 8 [] Assume;
Step 0 Less 8 [15] (Combine 26);
Step 2 AtMost 28 [14;16] (Combine 29);
Step 24 AtMost 28 [13;17] (Combine 32);
Step 0 AtMost 33 [18] (Combine 33);
Step 33 Equal 40 [16] (Combine 0);
Step 0 AtMost 40 [19;20] Rewrite;
Step 0 AtMost 43 [21;16] (Combine 45);
Step 0 AtMost 43 [] Assume;
Step 0 AtMost 1 [] Assume;
Step 0 Less 24 [24] (Combine 24);
Step 8 AtMost 46 [23;25] (Combine 47);
Step 10 AtMost 46 [15;26] (Combine 49);
Step 0 AtMost 50 [27] (Combine 50);
Step 50 Equal 54 [25] (Combine 0);
Step 0 AtMost 54 [28;29] Rewrite;
Step 0 AtMost 53 [30;25] (Combine 56);
Step 0 AtMost 53 [] Assume;
Step 0 Less 57 [32] (Combine 58);
Step 0 Less 57 [31] (Instantiate [] 33);
Step 0 Less 57 [22] (Instantiate [] 34);
Step 59 Equal 57 [] (Combine 0);
Step 0 Less 59 [35;36] Rewrite;
Step 59 Unequal 0 [37] (Combine 60);
Step 59 Unequal 0 [3;8] (Instantiate [] 38);
Step 3 AtMost 2 [] Assume;
Step 0 Less 2 [40] (Combine 61);
Step 2 Unequal 0 [41] (Combine 62);
Step 0 Less 66 [9;14] (Combine 68);
Step 72 Less 0 [43] (Combine 66);
Step 0 AtMost 75 [41;35;44] (Combine 75);
Step 80 Equal 83 [36] Congruence;
Step 83 Equal 75 [35;41] (Combine 0);
Step 80 Equal 75 [46;47] Rewrite;
Step 0 AtMost 80 [45;48] Rewrite;
Step 79 AtMost 77 [49] (Combine 80);
Step 79 AtMost 77 [3;8] (Instantiate [] 50)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [39;42;51] [] 0)). by_computation. Qed.
End any_size_factor.
Check any_size_factor.accepted.

Module any_size_product.
Definition claim := Claim []%nat [] [0]%nat None [(Only (AtLeast (Letter 0) (Literal 2)))]
(Only (And (AtLeast (Apply2 Mul (Apply2 Sub (Letter 0) (Literal 1)) (Apply1 Ln (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Letter 0))))) (Literal (-1))) (And (Atom Unequal (Letter 0) (Literal 0)) (Atom Less (Literal 0) (Apply2 Sub (Literal 1) (Apply2 Div (Literal 1) (Letter 0))))))).
Definition terms : list (list row) := [[
Z0 0; Z0 2; V0 0; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; Z0 1; F2 Sub 2 6; F2 Add 3 6; F2 Div 7 2; F2 Div 6 2; F2 Sub 6 10;
F2 Div 6 10; F2 Sub 2 12; F1 Neg 13; V0 1; F2 Div 6 15; F2 Sub 16 1; F2 Mul 1 15; F2 Sub 18 6; F1 Neg 19; F2 Div 20 15; F2 Sub 6 18; F2 Div 21 16;
F2 Div 6 1; F2 Div 22 1; Q0 1 2; F2 Sub 6 0; F1 Ln 27; F1 Ln 6; F2 Sub 0 6; F1 Neg 30; F2 Add 28 0; F2 Mul 0 28; F2 Sub 32 33; F2 Div 34 31;
F2 Add 0 0; F2 Mul 0 0; F2 Sub 36 37; F2 Div 38 6; F2 Sub 6 15; F2 Sub 26 15; F2 Mul 1 41; F2 Add 15 42; F2 Sub 15 6; F2 Pow 44 1; F2 Div 15 45; F1 Neg 44;
F1 Ln 40; F1 Ln 47; F2 Pow 47 1; F1 Neg 6; F2 Div 51 40; F2 Add 52 6; F2 Mul 15 52; F2 Add 48 54; F2 Sub 53 55; F2 Mul 56 47; F2 Add 48 15; F2 Mul 15 48;
F2 Sub 58 59; F2 Mul 60 51; F2 Sub 57 61; F2 Div 62 50; F2 Div 51 47; F2 Add 64 6; F2 Mul 15 64; F2 Add 48 66; F2 Sub 65 67; F2 Mul 68 47; F2 Sub 69 61; F2 Div 70 45;
F2 Mul 26 1; F2 Add 72 15; F2 Mul 41 1; F2 Mul 74 1; F2 Add 73 75; F2 Add 6 1; F2 Div 76 77; F2 Sub 0 47; F2 Div 60 47; F2 Sub 80 35; F2 Add 35 81; F2 Mul 80 47;
F2 Sub 59 48; F2 Sub 84 15; F1 Neg 85; F2 Div 86 15; F2 Sub 16 6; F2 Div 47 15; F1 Ln 88; F1 Ln 89; F2 Div 40 15; F1 Ln 92; F1 Ln 15; F2 Sub 48 94;
F1 Ln 16; F2 Sub 29 94; F2 Sub 0 94; F1 Neg 94; F2 Mul 16 90; F2 Add 100 96; F2 Add 101 6; F2 Sub 102 90; F2 Mul 16 96; F2 Sub 103 104; F2 Mul 16 95; F2 Add 106 99;
F2 Add 107 6; F2 Sub 108 95; F2 Mul 16 99; F2 Sub 109 110; F1 Ln 7; F2 Mul 2 112; F1 Ln 2; F2 Add 113 114; F2 Add 115 6; F2 Sub 116 112; F2 Mul 2 114; F2 Sub 117 118;
F1 Ln 11; F1 Ln 9; F2 Sub 112 114; F2 Mul 7 120; Z0 (-1); F2 Sub 123 124; F2 Mul 7 122; F2 Sub 126 124]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 0 Less 7 [0] (Combine 8);
Step 0 Less 9 [1;3] (Combine 9);
Step 11 Equal 9 [1] (Combine 0);
Step 0 Less 11 [4;5] Rewrite;
Step 0 Less 10 [1] (Combine 10);
Step 13 Equal 0 [1] (Combine 0);
Step 2 Equal 12 [8] (Combine 14);
Step 2 Equal 16 [] Assume;
Step 1 AtMost 16 [0;10] Rewrite;
Step 0 AtMost 17 [11] (Combine 17);
Step 0 Less 15 [] Assume;
Step 17 Equal 21 [13] (Combine 0);
Step 0 AtMost 21 [12;14] Rewrite;
Step 0 AtMost 22 [15;13] (Combine 23);
Step 0 Less 1 [] (Combine 1);
Step 15 AtMost 24 [16;17] (Combine 25);
Step 24 Equal 26 [] (Combine 0);
Step 15 AtMost 26 [18;19] Rewrite;
Step 0 AtMost 0 [] (Combine 0);
Step 27 Equal 6 [] (Combine 0);
Step 28 Equal 29 [22] Congruence;
Step 29 Equal 0 [] (Table table_ln_one []);
Step 28 Equal 0 [23;24] Rewrite;
Step 31 Equal 6 [] (Combine 0);
Step 35 Equal 39 [25;26] Congruence;
Step 39 Equal 0 [] (Combine 0);
Step 35 Equal 0 [27;28] Rewrite;
Step 0 AtMost 35 [21;29] Rewrite;
Step 0 AtMost 15 [13] (Combine 15);
Step 15 AtMost 26 [] Assume;
Step 15 Less 26 [] Assume;
Step 0 Less 40 [13;33] (Combine 43);
Step 44 Less 0 [34] (Combine 40);
Step 0 AtMost 46 [35;13] (Combine 46);
Step 40 Equal 47 [] (Combine 0);
Step 48 Equal 49 [37] Congruence;
Step 47 Equal 40 [] (Combine 0);
Step 49 Equal 48 [39] Congruence;
Step 48 Equal 48 [38;40] Rewrite;
Step 50 Equal 45 [] (Combine 0);
Step 63 Equal 71 [37;41;42] Congruence;
Step 71 Equal 46 [35;35] (Combine 0);
Step 63 Equal 46 [43;44] Rewrite;
Step 0 AtMost 63 [36;45] Rewrite;
Step 0 AtMost 15 [] Assume;
Step 0 Less 40 [47;32] (Combine 78);
Step 44 Less 0 [48] (Combine 40);
Step 0 Less 47 [49] (Combine 47);
Step 47 Unequal 0 [50] (Combine 79);
Step 35 AtMost 80 [31;13;32] (Monotone 80 15 0 15 [46;48;51]);
Step 0 AtMost 80 [30;52] (Combine 82);
Step 0 Less 40 [13;32] (Combine 43);
Step 44 Less 0 [54] (Combine 40);
Step 0 Less 47 [55] (Combine 47);
Step 0 AtMost 60 [53;56] (Combine 83);
Step 85 AtMost 0 [57] (Combine 60);
Step 0 AtMost 87 [13;58] (Combine 87);
Step 88 Equal 89 [13] (Combine 0);
Step 90 Equal 91 [60] Congruence;
Step 89 Equal 92 [13;54] (Combine 0);
Step 91 Equal 93 [62] Congruence;
Step 93 Equal 95 [54;13] (Table table_ln_quotient [40;15]);
Step 91 Equal 95 [63;64] Rewrite;
Step 90 Equal 95 [61;65] Rewrite;
Step 0 Less 6 [] (Combine 6);
Step 96 Equal 97 [67;13] (Table table_ln_quotient [6;15]);
Step 97 Equal 98 [24] Congruence;
Step 98 Equal 99 [] (Combine 0);
Step 97 Equal 99 [69;70] Rewrite;
Step 96 Equal 99 [68;71] Rewrite;
Step 105 Equal 111 [66;72] Congruence;
Step 111 Equal 87 [13] (Combine 0);
Step 105 Equal 87 [73;74] Rewrite;
Step 0 AtMost 105 [59;75] Rewrite;
Step 0 AtMost 105 [20] (Instantiate [] 76);
Step 0 AtMost 119 [77;10] Rewrite;
Step 0 AtMost 119 [7;9] (Instantiate [(15,10)] 78);
Step 120 Equal 121 [5] Congruence;
Step 121 Equal 122 [3;1] (Table table_ln_quotient [7;2]);
Step 120 Equal 122 [80;81] Rewrite;
Step 125 Equal 127 [82] Congruence;
Step 127 Equal 119 [] (Combine 0);
Step 125 Equal 119 [83;84] Rewrite;
Step 0 AtMost 125 [79;85] Rewrite;
Step 124 AtMost 123 [86] (Combine 125)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;6;87] [] 0)). by_computation. Qed.
End any_size_product.
Check any_size_product.accepted.

Module any_size_constant.
Definition claim := Claim []%nat [] [0;1;2;3;4]%nat None [(Only (AtLeast (Letter 0) (Literal 1)));(Only (AtLeast (Letter 4) (Literal 1)));(Only (AtLeast (Letter 1) (Literal 1)));(Only (And (Atom AtMost (Literal 1) (Letter 2)) (Atom AtMost (Letter 2) (Apply2 Mul (Apply2 Mul (Literal 2) (Letter 1)) (Letter 4)))));(Only (Atom Unequal (Apply0 E) (Literal 0)));(Only (AtLeast (Letter 3) (Apply2 Div (Literal 1) (Apply0 E))))]
(Only (And (AtLeast (Apply2 Mul (Apply2 Div (Apply2 Mul (Letter 0) (Letter 1)) (Letter 2)) (Letter 3)) (Apply2 Div (Apply2 Mul (Ratio 1 10) (Letter 0)) (Letter 4))) (And (Atom Unequal (Letter 2) (Literal 0)) (Atom Unequal (Letter 4) (Literal 0))))).
Definition terms : list (list row) := [[
Z0 0; Z0 1; V0 2; F2 Sub 2 1; F2 Add 3 1; F2 Sub 0 2; V0 4; F2 Sub 6 1; F2 Add 7 1; F2 Sub 0 6; F0 E; F2 Div 1 10;
V0 3; F2 Sub 12 11; F1 Exp 1; F2 Div 1 14; F2 Sub 12 15; F2 Mul 14 12; F2 Sub 17 1; F2 Div 18 14; F2 Div 19 15; Z0 (-1); F2 Div 21 14; F1 Neg 22;
Z0 2; V0 1; F2 Mul 24 25; F2 Mul 26 6; F2 Sub 27 2; V0 0; F2 Sub 29 1; F2 Add 30 1; Q0 367879 1000000; F2 Sub 15 32; F2 Add 33 16; Z0 5;
F2 Mul 35 12; F2 Sub 36 1; F2 Sub 12 32; F2 Mul 35 38; Q0 167879 200000; F2 Add 39 40; F2 Mul 2 37; Z0 10; Q0 1 2; F2 Mul 44 2; F2 Div 45 6; F2 Mul 43 46;
F2 Mul 47 12; F2 Mul 48 6; F2 Sub 49 2; F2 Mul 24 6; F1 Neg 2; F2 Div 52 51; F1 Neg 53; F2 Div 28 51; F2 Add 38 32; F2 Mul 43 12; F2 Mul 57 6; F2 Mul 43 25;
F2 Mul 59 12; F2 Mul 60 6; F2 Sub 61 2; F2 Sub 62 50; F2 Add 50 63; Q0 1 10; F2 Mul 65 29; F2 Mul 66 62; F2 Mul 2 6; F2 Div 67 68; F2 Mul 29 25; F2 Div 70 2;
F2 Mul 71 12; F2 Div 66 6; F2 Sub 72 73]].
Definition steps : list (list step) := [[
Step 1 AtMost 2 [] Assume;
Step 0 Less 2 [0] (Combine 4);
Step 2 Unequal 0 [1] (Combine 5);
Step 1 AtMost 6 [] Assume;
Step 0 Less 6 [3] (Combine 8);
Step 6 Unequal 0 [4] (Combine 9);
Step 11 AtMost 12 [] Assume;
Step 0 AtMost 13 [6] (Combine 13);
Step 10 Equal 14 [] (Table table_e []);
Step 13 Equal 16 [8] Congruence;
Step 0 Less 14 [] (Table table_exp_positive [1]);
Step 16 Equal 19 [10] (Combine 0);
Step 13 Equal 19 [9;11] Rewrite;
Step 0 AtMost 19 [7;12] Rewrite;
Step 0 AtMost 18 [13;10;10] (Combine 20);
Step 23 AtMost 12 [14;10] (Combine 19);
Step 23 Equal 15 [10] (Combine 0);
Step 15 AtMost 12 [15;16] Rewrite;
Step 2 AtMost 27 [] Assume;
Step 0 AtMost 28 [18] (Combine 28);
Step 1 AtMost 29 [] Assume;
Step 0 Less 29 [20] (Combine 31);
Step 32 Less 15 [] (Enclose false 64 0 0 []);
Step 15 AtMost 12 [] Assume;
Step 32 Less 12 [22;23] (Combine 34);
Step 0 Less 37 [24] (Combine 41);
Step 0 AtMost 42 [1;25] (Combine 42);
Step 50 Equal 42 [4] (Combine 0);
Step 0 AtMost 50 [26;27] Rewrite;
Step 0 AtMost 28 [] Assume;
Step 0 Less 51 [4] (Combine 51);
Step 54 AtMost 25 [29;30] (Combine 55);
Step 54 Equal 46 [4] (Combine 0);
Step 46 AtMost 25 [31;32] Rewrite;
Step 0 Less 12 [24] (Combine 56);
Step 0 AtMost 58 [34;4] (Combine 58);
Step 50 AtMost 62 [33] (Monotone 62 25 46 25 [35]);
Step 0 AtMost 62 [28;36] (Combine 64);
Step 0 AtMost 69 [1;4;21;37] (Combine 69);
Step 74 Equal 69 [1;4] (Combine 0);
Step 0 AtMost 74 [38;39] Rewrite;
Step 73 AtMost 72 [40] (Combine 74);
Step 73 AtMost 72 [17;19] (Instantiate [] 41)]].
Lemma accepted : is_true_claim claim.
Proof. apply (proves_ok claim (Certificate terms steps [2;5;42] [] 0)). by_computation. Qed.
End any_size_constant.
Check any_size_constant.accepted.

Module any_size_case_i.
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
End any_size_case_i.
Check any_size_case_i.accepted.

Module any_size_case_ii.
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
End any_size_case_ii.
Check any_size_case_ii.accepted.
