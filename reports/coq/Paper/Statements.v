(* Written by `verify coq`, format 1. *)

(* "Nearly-Optimal Private Selection via Gaussian Mechanism": the model, the algorithms and the
   statements. This is all that has to be read. Proved.v proves each statement under its name here.
   In Coq x / 0 and the logarithm of 0 are 0, so every error bound is 0 for one candidate. *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
From Flocq Require Raux.
Import ListNotations.
Unset Asymmetric Patterns.
Open Scope R_scope.

Definition log2 (x : R) : R := ln x / ln 2.
Definition round_up (x : R) : nat := Z.to_nat (Raux.Zceil x).
Definition depth (n : nat) : R := INR (Nat.log2_up n).                 (* K = ⌈log n⌉ *)
Definition above (a b : R) : R := if Rlt_dec b a then 1 else 0.        (* 1 if a > b *)
Fixpoint sum {B} (f : B -> R) (l : list B) : R := match l with [] => 0 | b :: l => f b + sum f l end.
Fixpoint least (f : nat -> R) (C : list nat) : R :=
  match C with [] => 0 | [y] => f y | y :: C => Rmin (f y) (least f C) end.

(** * The model: Definition 2, for algorithms that use only the sign of each answer *)

(* An algorithm is built without the input, of type X. Only its queries see that. *)
Inductive alg (X A : Type) : Type :=
| Return (a : A)
| Choose (n : nat) (next : nat -> alg X A)               (* one of 0, ..., n, uniformly *)
| Ask (q : X -> R) (r : R) (next : bool -> alg X A).     (* is q(x) + N(0, 1/(2r)) > 0? *)
Arguments Return {X A}. Arguments Choose {X A}. Arguments Ask {X A}.

(* U u = Pr[u + N(0, 1/2) > 0], so a query of value v and budget r says yes with chance U (v √r). *)
Definition U (u : R) : R := 1/2 + RInt (fun t => exp (- (t * t))) 0 u / sqrt PI.

(* The mean of f(output) on input x, and the chance that f(output) > v. *)
Fixpoint E {X A} (x : X) (m : alg X A) (f : A -> R) : R :=
  match m with
  | Return a => f a
  | Choose n next => sum (fun i => E x (next i) f) (seq 0 (S n)) / INR (S n)
  | Ask q r next => U (q x * sqrt r) * E x (next true) f + (1 - U (q x * sqrt r)) * E x (next false) f
  end.
Definition Pr_above {X A} (x : X) (m : alg X A) (f : A -> R) (v : R) : R := E x m (fun a => above (f a) v).
Definition law {X} (x : X) (m : alg X nat) (y : nat) : R := E x m (fun z => if z =? y then 1 else 0).

Definition sensitivity_1 {X} (neighbours : X -> X -> Prop) (q : X -> R) : Prop :=
  forall x x', neighbours x x' -> Rabs (q x - q x') <= 1.

(* In every run each query has sensitivity 1, and the costs of their budgets add up to at most total. *)
Fixpoint spends {X A} (neighbours : X -> X -> Prop) (cost : R -> R) (total : R) (m : alg X A) : Prop :=
  match m with
  | Return _ => 0 <= total
  | Choose n next => forall i, (i <= n)%nat -> spends neighbours cost total (next i)
  | Ask q r next => 0 < r /\ sensitivity_1 neighbours q /\
                    forall yes, spends neighbours cost (total - cost r) (next yes)
  end.

Fixpoint bind {X A B} (m : alg X A) (rest : A -> alg X B) : alg X B :=
  match m with
  | Return a => rest a
  | Choose n next => Choose n (fun i => bind (next i) rest)
  | Ask q r next => Ask q r (fun yes => bind (next yes) rest)
  end.
Notation "a <- m ;; rest" := (bind m (fun a => rest)) (at level 61, m at next level, right associativity).
Definition pick {X A} (default : A) (l : list A) : alg X A :=
  Choose (length l - 1) (fun i => Return (nth i l default)).
Fixpoint times {X A} (T : nat) (m : alg X A) : alg X (list A) :=
  match T with O => Return [] | S T => a <- m ;; l <- times T m ;; Return (a :: l) end.

(** * The algorithms. The candidates are seq 0 n = 0, ..., n - 1, and y has loss l x y on input x. *)

Definition losses (X : Type) : Type := X -> nat -> R.
Definition error {X} (l : losses X) (n : nat) (x : X) (y : nat) : R := l x y - least (l x) (seq 0 n).
Definition query {X} (l : losses X) (C1 C2 : list nat) (x : X) : R := (least (l x) C1 - least (l x) C2) / 2.

(* Algorithm 1. Loop and recursion repeat a step often enough: see the two equations below. *)
Definition loop_step {X} (l : losses X) (r : R) (again : list nat -> alg X nat) (C : list nat) : alg X nat :=
  if length C <=? 1 then Return (hd O C) else
  let C1 := firstn ((length C + 1) / 2) C in
  let C2 := skipn ((length C + 1) / 2) C in
  Ask (query l C1 C2) r (fun yes => again (if yes then C2 else C1)).
Definition loop {X} (l : losses X) r C := Nat.iter (S (length C)) (loop_step l r) (fun _ => Return O) C.
Definition bintree {X} (l : losses X) (C : list nat) (rho : R) := loop l (rho / depth (length C)) C.

(* Algorithm 2. The gap is the most by which the least loss rises when one candidate is removed. *)
Record constants := { xi : R -> R -> R -> R; threshold : R; subsets : R; share : R }.
Fixpoint subsets_of_size (m : nat) (C : list nat) {struct C} : list (list nat) :=
  match m, C with
  | O, _ => [[]]
  | S _, [] => []
  | S m', y :: C => map (cons y) (subsets_of_size m' C) ++ subsets_of_size m C
  end.
Definition draw {X} (n : nat) : alg X (list nat) :=
  k <- pick 1%nat (seq 1 (Nat.log2_up n)) ;; pick [O] (subsets_of_size (2 ^ (Nat.log2_up n - k)) (seq 0 n)).
Definition gap (f : nat -> R) (C : list nat) : R :=
  - least (fun y => least f C - least f (remove Nat.eq_dec y C)) C.
Definition derived_loss (f : nat -> R) (n : nat) (xi : R) (C : list nat) : R :=
  let excess := least f C - least f (seq 0 n) - (depth n + sqrt (depth n)) * xi in
  (if length C <=? 1 then excess else Rmax excess (- gap f C)) / 2.      (* one member: the gap is ∞ *)
Definition recurgap_step c {X} (again : losses X -> nat -> R -> R -> alg X nat) l n rho beta : alg X nat :=
  let K := depth n in
  if Rle_dec K (threshold c) then bintree l (seq 0 n) rho else
  if Rle_dec beta (Rpower 2 (- K)) then bintree l (seq 0 n) rho else
  let T := round_up (Rpower 2 (subsets c * sqrt K - 1)) in
  drawn <- times T (draw n) ;;
  let derived x t := derived_loss (l x) n (xi c K rho beta) (nth t drawn []) in
  t <- again derived T (share c * rho) (4 * beta / 5) ;;
  bintree l (nth t drawn []) ((1 - share c) * rho).
Definition recurgap c {X} (l : losses X) n := Nat.iter (S n) (recurgap_step c) (fun _ _ _ _ => Return O) l n.

(* Algorithm 3. *)
Definition better {X} (l : losses X) (r : R) (y1 y2 : nat) : alg X nat :=
  Ask (query l [y1] [y2]) r (fun yes => Return (if yes then y2 else y1)).
Definition combined c {X} (l : losses X) n rho : alg X nat :=
  y1 <- recurgap c l n (rho / 3) (1 / depth n) ;;
  y2 <- bintree l (seq 0 n) (rho / 3) ;;
  better l (rho / 3) y1 y2.

(* Not in the paper: RecurGap runs twice, the first time with a much larger β. *)
Definition three_runs c {X} (l : losses X) n rho : alg X nat :=
  y1 <- recurgap c l n (rho / 5) (1 / (2000 * (1 + depth (Nat.log2_up n)))) ;;
  y2 <- recurgap c l n (rho / 5) (1 / (2000 * (1 + depth n))) ;;
  y3 <- bintree l (seq 0 n) (rho / 5) ;;
  y <- better l (rho / 5) y2 y3 ;;
  better l (rho / 5) y1 y.

Definition paper_xi (scale exponent K rho beta : R) : R :=
  scale / sqrt rho * Rpower (1 + log2 K) exponent * log2 (1000 * (K + 1) / beta).
Definition changed_xi (scale exponent offset K rho beta : R) : R :=
  scale / sqrt rho * Rpower (1 + log2 K) exponent * (offset + log2 (1 / beta)).
Definition paper := {| xi := paper_xi 1000 10; threshold := 1000; subsets := 3; share := 4/5 |}.
Definition near_two :=
  {| xi := changed_xi (10 ^ 60) 2.1 100; threshold := 2 ^ 220; subsets := 1.03; share := 0.95 |}.

(** * The statements *)

Definition loop_equation := forall X (l : losses X) r C, loop l r C = loop_step l r (loop l r) C.
Definition recurgap_equation c := forall X (l : losses X) n rho beta,
  recurgap c l n rho beta = recurgap_step c (recurgap c) l n rho beta.

Definition selector := forall X, losses X -> nat -> R -> alg X nat.
Definition BinTree : selector := fun X l n rho => bintree l (seq 0 n) rho.
Definition RecurGap c beta : selector := fun X l n rho => recurgap c l n rho beta.

(* It keeps to Definition 2, and returns a candidate. *)
Definition in_model (M : selector) := forall X neighbours (l : losses X) n rho,
  (forall y, sensitivity_1 neighbours (fun x => l x y)) -> (1 <= n)%nat -> 0 < rho ->
  spends neighbours (fun r => r) rho (M X l n rho) /\ forall x, sum (law x (M X l n rho)) (seq 0 n) = 1.
(* It is ρ-zCDP: the Rényi divergence of order α between neighbours' outputs is at most αρ. *)
Definition zCDP (M : selector) := forall X neighbours (l : losses X) n rho x x' alpha,
  (forall y, sensitivity_1 neighbours (fun x => l x y)) -> (1 <= n)%nat -> 0 < rho ->
  neighbours x x' -> 1 < alpha ->
  let P := law x (M X l n rho) in let Q := law x' (M X l n rho) in
  (forall y, Q y = 0 -> P y = 0) /\
  sum (fun y => P y * Rpower (P y / Q y) (alpha - 1)) (seq 0 n) <= exp ((alpha - 1) * alpha * rho).
Definition private (M : selector) := in_model M /\ zCDP M.
(* Its expected error is at most C K (1 + log K)^e / √ρ. *)
Definition accurate (M : selector) (C e : R) := forall X (l : losses X) x n rho, (1 <= n)%nat -> 0 < rho ->
  E x (M X l n rho) (error l n x) <= C * depth n * Rpower (1 + log2 (depth n)) e / sqrt rho.

Definition lemma_4 := forall X (l : losses X) x n rho, (1 <= n)%nat -> 0 < rho ->
  E x (BinTree X l n rho) (error l n x) <= 0.34 * depth n * sqrt (depth n / (2 * rho)).
Definition lemma_8 := forall X (l : losses X) x n rho beta, (1 <= n)%nat -> 0 < rho -> 0 < beta < 1 ->
  ((2 <= n)%nat -> gap (l x) (seq 0 n) >= 2 * sqrt (depth n * log2 (depth n / beta)) / sqrt rho) ->
  Pr_above x (BinTree X l n rho) (error l n x) 0 <= beta.
Definition lemma_12 := forall X (x : X) f n xi, (2 <= n)%nat -> 0 < xi ->
  let K := depth n in
  let good := 1 - Pr_above x (draw n) (fun C => 2 * derived_loss f n xi C) (- sqrt K * xi) in
  good >= 1 / (6 * K * 2 ^ round_up (sqrt K)) /\ (K >= 1000 -> good >= 1 / Rpower 2 (2 * sqrt K)).
Definition theorem_9_for c := forall X (l : losses X) x n rho beta,
  (1 <= n)%nat -> 0 < rho -> 0 < beta < 0.001 ->
  Pr_above x (recurgap c l n rho beta) (error l n x) (2 * depth n * xi c (depth n) rho beta) <= beta.
Definition theorem_9 := loop_equation /\ recurgap_equation paper /\ theorem_9_for paper.
Definition theorem_5 := accurate (@combined paper) 10000 11.
Definition theorem_3 := exists M C, private M /\ accurate M C 11.
Definition privacy := private BinTree /\ forall c, 0 < share c < 1 ->
  (forall beta, private (RecurGap c beta)) /\ private (@combined c) /\ private (@three_runs c).
Definition any_exponent :=
  (forall eps, 0 < eps -> exists c C,
     recurgap_equation c /\ private (@three_runs c) /\ accurate (@three_runs c) C (2 + eps)) /\
  recurgap_equation near_two /\ private (@three_runs near_two) /\ accurate (@three_runs near_two) (10 ^ 63) 2.2.

(* Lemma 14, for this model. A query of budget r is asked `copies r` times, each with the variance of 2M
   equal rounds that share 2ρ; noise is added to the average. At most 2M rounds are used, and the sign has
   the same law as before. `normal` is the mean of f(N(mean, variance)); `answers`, of f(the sum of k such). *)
Definition normal (mean variance : R) (f : R -> R) : R := real (Lim_seq (fun N =>
  RInt (fun z => exp (- (z * z)) / sqrt PI * f (mean + sqrt (2 * variance) * z)) (- INR N) (INR N))).
Fixpoint answers (k : nat) (mean variance : R) (f : R -> R) : R :=
  match k with O => f 0 | S k => normal mean variance (fun a => answers k mean variance (fun s => f (a + s))) end.
Definition lemma_14_for_signs := forall (M : nat) rho, (1 <= M)%nat -> 0 < rho ->
  let copies r := round_up (INR M * r / rho) in
  let variance := INR M / (2 * rho) in
  let added r := 1 / (2 * r) - variance / INR (copies r) in
  (forall X A neighbours (m : alg X A),
     spends neighbours (fun r => r) rho m -> spends neighbours (fun _ => 1) (INR M) m ->
     spends neighbours (fun r => INR (copies r)) (2 * INR M) m) /\
  (forall v r, 0 < r -> 0 <= added r /\
     answers (copies r) v variance (fun s => normal (s / INR (copies r)) (added r) (fun a => above a 0))
     = U (v * sqrt r)).
