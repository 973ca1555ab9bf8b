(* Written by `verify coq`, format 1. *)

(* What it means that the model repeats a recorded run of the Python package, and a tactic that proves it.
   The tactic walks through the algorithms of Statements.v. Beside each family of real losses it keeps
   rational ones that are close to them, and computes the queries from those. *)

From Coq Require Import QArith Qabs Qminmax Qreals Reals Lra Lia List Bool.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Verify.Paper Require Import Statements Lists Rounding Runs Subsets Sensitivity.
Import ListNotations.
Unset Asymmetric Patterns.
Open Scope R_scope.

(** * The meaning *)

Inductive asked := Asked (value budget : Q) (yes : bool).

(* Python rounds ξ and √K, so a query on derived losses is not exactly the model's. *)
Definition tolerance : R := 1e-8.

(* For some choices of subsets, m begins with these queries. What it returns, and the queries left, meet `finally`. *)
Fixpoint follows {A} (m : alg unit A) (queries : list asked) (finally : A -> list asked -> Prop) : Prop :=
  match m, queries with
  | Return a, _ => finally a queries
  | Choose n next, _ => exists i, (i <= n)%nat /\ follows (next i) queries finally
  | Ask q r next, Asked value budget yes :: later =>
      Rabs (q tt - Q2R value) <= tolerance /\ r = Q2R budget /\ follows (next yes) later finally
  | Ask _ _ _, [] => False
  end.

Definition repeats (m : alg unit nat) (queries : list asked) (output : N) : Prop :=
  follows m queries (fun y later => N.of_nat y = output /\ later = []).

(* The losses of the first candidates are listed, and all others have the same. *)
Definition given (listed : list Q) (other : Q) : losses unit := fun _ y => Q2R (nth y listed other).

(** * Rational losses that are close to the real ones *)

Definition close (slack : R) (l : losses unit) (f : nat -> Q) : Prop := forall y, within slack (l tt y) (Q2R (f y)).

Fixpoint Qleast (f : nat -> Q) (C : list nat) : Q :=
  match C with [] => 0 | [y] => f y | y :: C => Qmin (f y) (Qleast f C) end.
Definition Qquery f C1 C2 : Q := (Qleast f C1 - Qleast f C2) * (1 # 2).
Definition Qderived f n (allowance : Q) C : Q :=
  let best := Qleast f C in
  let excess := (best - Qleast f (seq 0 n) - allowance)%Q in
  let minus_gap := Qleast (fun y => best - Qleast f (remove Nat.eq_dec y C))%Q C in
  Qred ((if length C <=? 1 then excess else Qmax excess minus_gap) * (1 # 2)).

Lemma Q2R_min a b : Q2R (Qmin a b) = Rmin (Q2R a) (Q2R b).
Proof.
  destruct (Q.min_spec_le a b) as [[ordered chosen] | [ordered chosen]];
    rewrite (Qeq_eqR _ _ chosen); apply Qle_Rle in ordered; [now rewrite Rmin_left | now rewrite Rmin_right].
Qed.

Lemma Q2R_max a b : Q2R (Qmax a b) = Rmax (Q2R a) (Q2R b).
Proof.
  destruct (Q.max_spec_le a b) as [[ordered chosen] | [ordered chosen]];
    rewrite (Qeq_eqR _ _ chosen); apply Qle_Rle in ordered; [now rewrite Rmax_right | now rewrite Rmax_left].
Qed.

Lemma Qleast_close slack g f C :
  (forall y, within slack (g y) (Q2R (f y))) -> within slack (least g C) (Q2R (Qleast f C)).
Proof.
  intro each. replace (Q2R (Qleast f C)) with (least (fun y => Q2R (f y)) C); [now apply least_within |].
  induction C as [| y [| z C] IH]; [simpl; lra | easy |].
  rewrite least_cons, IH by easy. symmetry. apply Q2R_min.
Qed.

Lemma given_close listed other : close 0 (given listed other) (fun y => nth y listed other).
Proof. intro y. unfold within, given. lra. Qed.

Lemma difference_close slack l f C D : close slack l f ->
  within (2 * slack) (least (l tt) C - least (l tt) D) (Q2R (Qleast f C - Qleast f D)).
Proof.
  intro near. pose proof (Qleast_close _ _ _ C near). pose proof (Qleast_close _ _ _ D near).
  rewrite Q2R_minus. unfold within in *. lra.
Qed.

Lemma half_close slack a b : within (2 * slack) a (Q2R b) -> within slack (a / 2) (Q2R (b * (1 # 2))).
Proof. rewrite Q2R_mult. unfold within. lra. Qed.

Lemma derived_close slack more l f n xi allowance C : close slack l f ->
  Rabs ((depth n + sqrt (depth n)) * xi - Q2R allowance) <= more ->
  within (slack + more) (derived_loss (l tt) n xi C) (Q2R (Qderived f n allowance C)).
Proof.
  intros near rounding. apply Rabs_le_between in rounding.
  unfold Qderived. rewrite (Qeq_eqR _ _ (Qred_correct _)). apply half_close.
  assert (excess_close : within (2 * (slack + more))
    (least (l tt) C - least (l tt) (seq 0 n) - (depth n + sqrt (depth n)) * xi)
    (Q2R (Qleast f C - Qleast f (seq 0 n) - allowance))).
  { pose proof (difference_close _ _ _ C (seq 0 n) near). rewrite Q2R_minus. unfold within in *. lra. }
  destruct (length C <=? 1); [easy |]. rewrite Q2R_max. apply Rmax_within; [easy |].
  unfold gap. rewrite Ropp_involutive. apply Qleast_close. intro y.
  pose proof (difference_close _ _ _ C (remove Nat.eq_dec y C) near). unfold within in *. lra.
Qed.

(** * Python's subsets are among those that the model draws *)

Fixpoint increasing (start : nat) (C : list nat) (stop : nat) : bool :=
  match C with [] => start <=? stop | y :: C => (start <=? y) && increasing (S y) C stop end.

Definition drawable (n : nat) (C : list nat) : bool :=
  increasing 0 C n && existsb (fun k => length C =? 2 ^ (Nat.log2_up n - k)) (seq 1 (Nat.log2_up n)).

Lemma increasing_bounded C stop : forall start, increasing start C stop = true -> (start + length C <= stop)%nat.
Proof.
  induction C as [| y C IH]; intro start; cbn [increasing length]; rewrite ?andb_true_iff, Nat.leb_le; [lia |].
  intros [first rest]. apply IH in rest. lia.
Qed.

Lemma increasing_listed n : forall start C,
  increasing start C (start + n) = true -> In C (subsets_of_size (length C) (seq start n)).
Proof.
  induction n as [| n IH]; intros start [| y C] ordered; try now left.
  - apply increasing_bounded in ordered. simpl in ordered. lia.
  - apply andb_true_iff in ordered as [first rest]. apply Nat.leb_le in first.
    rewrite <- Nat.add_succ_comm in rest. apply in_or_app. destruct (Nat.eq_dec start y) as [-> | skipped].
    + left. now apply in_map, IH.
    + right. apply (IH (S start) (y :: C)), andb_true_iff. split; [apply Nat.leb_le; lia | easy].
Qed.

(** * One rule for each step of the algorithms *)

Lemma follows_bind {A B} (m : alg unit A) (rest : A -> alg unit B) finally : forall queries,
  follows m queries (fun a later => follows (rest a) later finally) -> follows (bind m rest) queries finally.
Proof.
  induction m as [a | n next IH | q r next IH]; intro queries; simpl; [easy | firstorder |].
  destruct queries as [| [value budget yes] later]; intuition.
Qed.

Lemma follows_pick {A} (default a : A) l queries (finally : A -> _ -> Prop) :
  In a l -> finally a queries -> follows (pick default l) queries finally.
Proof. intros member done. destruct (In_nth l a default member) as (i & inside & <-). exists i. split; [lia | easy]. Qed.

Lemma follows_draws n queries drawn : forallb (drawable n) drawn = true ->
  forall finally : _ -> _ -> Prop, finally drawn queries -> follows (times (length drawn) (draw n)) queries finally.
Proof.
  induction drawn as [| C drawn IH]; intros possible finally done; [easy |].
  apply andb_true_iff in possible as [first others]. apply andb_true_iff in first as [ordered sized].
  apply existsb_exists in sized as (k & k_possible & size). apply Nat.eqb_eq in size.
  apply follows_bind, follows_bind, (follows_pick _ k); [easy |]. rewrite <- size.
  apply (follows_pick _ C); [now apply increasing_listed |]. now apply follows_bind, IH.
Qed.

Lemma follows_ask {A} slack l f C1 C2 r (next : bool -> alg unit A) value budget yes later finally :
  close slack l f -> Qle_bool (Qabs (Qquery f C1 C2 - value)) (1 # 1000000000) = true ->
  slack + 1e-9 <= tolerance /\ r = Q2R budget ->
  follows (next yes) later finally -> follows (Ask (query l C1 C2) r next) (Asked value budget yes :: later) finally.
Proof.
  intros near same_value [small same_budget] rest. repeat split; [| easy ..].
  apply Qle_bool_iff, Qabs_Qle_condition in same_value as [lower%Qle_Rle upper%Qle_Rle].
  rewrite Q2R_minus in lower, upper. rewrite Q2R_opp in lower.
  assert (within slack (query l C1 C2 tt) (Q2R (Qquery f C1 C2))) by now apply half_close, difference_close.
  apply Rabs_le_between. unfold within in *. lra.
Qed.

Lemma loop_ends l r C queries (finally : nat -> _ -> Prop) :
  (length C <=? 1) = true -> finally (hd O C) queries -> follows (loop l r C) queries finally.
Proof. intro single. rewrite loop_unfolds. unfold loop_step. now rewrite single. Qed.

Definition half (second : bool) (C : list nat) : list nat :=
  if second then skipn ((length C + 1) / 2) C else firstn ((length C + 1) / 2) C.

Lemma loop_goes_on l r C queries finally : (length C <=? 1) = false ->
  follows (Ask (query l (half false C) (half true C)) r (fun yes => loop l r (half yes C))) queries finally ->
  follows (loop l r C) queries finally.
Proof. intros several step. rewrite loop_unfolds. unfold loop_step. now rewrite several. Qed.

Definition unrolled c count : losses unit -> nat -> R -> R -> alg unit nat :=
  Nat.iter count (recurgap_step c) (fun _ _ _ _ => Return O).

(* K = depth n, in a form that linear arithmetic can use. *)
Lemma depth_in_binary n K power : (Z.of_nat (Nat.log2_up n), 2 ^ Z.of_nat (Nat.log2_up n))%Z = (K, power) ->
  depth n = IZR K /\ Rpower 2 (- IZR K) = / IZR power.
Proof.
  intro computed. apply pair_equal_spec in computed as [<- <-].
  rewrite <- INR_IZR_INZ, Rpower_Ropp, Rpower_pow, pow_IZR by lra. easy.
Qed.

Lemma recurgap_stops c count l n rho beta K floor queries finally :
  depth n = K /\ Rpower 2 (- K) = floor -> (0 <? count) = true -> K <= threshold c \/ beta <= floor ->
  follows (bintree l (seq 0 n) rho) queries finally -> follows (unrolled c count l n rho beta) queries finally.
Proof.
  intros [<- <-] enough stops base. destruct count; [easy |]. unfold unrolled. cbn [Nat.iter nat_rect].
  unfold recurgap_step at 1. do 2 (destruct Rle_dec; [easy |]). tauto.
Qed.

Lemma recurgap_recurses drawn allowance slack f c count l n rho beta K floor listed other queries finally :
  close slack l f -> depth n = K /\ Rpower 2 (- K) = floor ->
  map (Qderived f n allowance) ([] :: drawn) = other :: listed ->
  (0 <? count) && forallb (drawable n) drawn = true -> threshold c < K /\ floor < beta ->
  INR (length drawn) - 1 < Rpower 2 (subsets c * sqrt K - 1) <= INR (length drawn) ->
  Rabs ((K + sqrt K) * xi c K rho beta - Q2R allowance) <= 1e-9 ->
  (forall derived, close (slack + 1e-9) derived (fun t => nth t listed other) ->
     follows (unrolled c (pred count) derived (length drawn) (share c * rho) (4 * beta / 5)) queries
       (fun t later => follows (bintree l (nth t drawn []) ((1 - share c) * rho)) later finally)) ->
  follows (unrolled c count l n rho beta) queries finally.
Proof.
  intros near [<- <-] table checked recurses counted rounding inner.
  injection table as <- <-. apply andb_true_iff in checked as [enough possible].
  destruct count; [easy |]. unfold unrolled. cbn [Nat.iter nat_rect].
  unfold recurgap_step at 1. do 2 (destruct Rle_dec; [lra |]).
  replace (round_up _) with (length drawn).
  - apply follows_bind, follows_draws, follows_bind, inner; [easy |]. intro t. rewrite map_nth. now apply derived_close.
  - pose proof (round_up_range _ (Rlt_le _ _ (Rpower_pos 2 (subsets c * sqrt (depth n) - 1)))) as ceiling.
    apply Nat.le_antisymm; apply Nat.lt_succ_r, INR_lt; rewrite S_INR; lra.
Qed.

(** * The tactic *)

(* One level of Python's recursion: its subsets, and its value of (K + √K) ξ. *)
Inductive level := Level (drawn : list (list N)) (allowance : Q).

Ltac computed := vm_compute; reflexivity.
Ltac open_constants :=
  cbv beta iota delta [paper near_two xi threshold subsets share paper_xi changed_xi log2 tolerance Q2R Qnum Qden].
Ltac linear := open_constants; lra.
(* With a precision, Interval avoids machine floats, for which Interval 4.11 needs further axioms on arrays. *)
Ltac enclosed := open_constants; unfold Rpower; cbn [length map INR]; repeat split; interval with (i_prec 50).
Tactic Notation "check" tactic3(proof) "else" string(difference) :=
  first [solve [proof] | fail 1000 "Python and the model differ in" difference].

Ltac depth_of n :=
  lazymatch eval vm_compute in (Z.of_nat (Nat.log2_up n), 2 ^ Z.of_nat (Nat.log2_up n))%Z with
  | (?K, ?power) => constr:(depth_in_binary n K power ltac:(computed))
  end.

Ltac compute_depths := repeat lazymatch goal with
  | |- context [depth ?n] => let known := depth_of n in generalize (depth n) (proj1 known); intros ? ->
  end.

Ltac replay_step := lazymatch goal with
  | |- follows (bind ?m ?rest) _ _ => apply (follows_bind m rest)
  | |- follows (Return ?a) ?queries ?finally => change (finally a queries)
  | |- follows (combined _ _ _ _) _ _ => unfold combined; compute_depths
  | |- follows (three_runs _ _ _ _) _ _ => unfold three_runs; compute_depths
  | |- follows (bintree ?l ?C ?rho) ?queries ?finally =>
      change (follows (loop l (rho / depth (length C)) C) queries finally); compute_depths
  | |- follows (better ?l ?r ?a ?b) ?queries ?finally =>
      change (follows (Ask (query l [a] [b]) r (fun yes => Return (if yes then b else a))) queries finally)
  | |- follows (recurgap ?c ?l ?n ?rho ?beta) ?queries ?finally =>
      change (follows (unrolled c (S n) l n rho beta) queries finally)
  | |- follows (loop _ _ ?C) _ _ =>
      lazymatch eval vm_compute in (length C <=? 1) with
      | true => apply loop_ends | false => apply loop_goes_on
      end; [computed |]
  | near : close _ ?l _ |- follows (Ask (query ?l _ _) _ _) (_ :: _) _ =>
      apply (follows_ask _ _ _ _ _ _ _ _ _ _ _ _ near);
      [check computed else "the value of a query" | check linear else "the budget of a query" |]
  | |- follows (unrolled _ _ _ ?n _ _) _ _ =>
      let known := depth_of n in apply (recurgap_stops _ _ _ _ _ _ _ _ _ _ known); [computed | linear |]
  end; cbv beta.

(* The steps come to a halt where the model recurses. *)
Ltac replay_levels levels := repeat replay_step; lazymatch levels with
  | [] => check (split; computed) else "the output, the number of queries or the depth of recursion"
  | Level ?drawn ?allowance :: ?deeper =>
      lazymatch goal with
      | near : close _ ?l _ |- follows (unrolled _ _ ?l ?n _ _) _ _ =>
          let known := depth_of n in
          eapply (recurgap_recurses (map (map N.to_nat) drawn) allowance _ _ _ _ _ _ _ _ _ _ _ _ _ _ near known);
          [ computed | check computed else "the subsets that can be drawn" | check linear else "where to recurse"
          | check enclosed else "the number of subsets" | check enclosed else "the value of xi"
          | intros ? ?; replay_levels deeper ]
      | _ => fail 1000 "Python and the model differ in the number of queries or the depth of recursion"
      end
  end.

Ltac replay levels :=
  unfold repeats;
  lazymatch goal with
  | |- context [given ?listed ?other] => set (table := listed); pose proof (given_close table other)
  end;
  replay_levels levels.

Ltac compare_constants := repeat split; check (first [linear | enclosed]) else "a constant".

(* For a goal that U (v √r) is close to some numbers. *)
Ltac integrate :=
  open_constants; unfold U;
  lazymatch goal with |- context [?area / sqrt PI] => integral_intro area with (i_prec 50, i_width (-30)) end;
  check enclosed else "the chance of a yes".
