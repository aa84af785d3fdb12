import Forte.Generated.Sigma
import Forte.Instances.Fingerprints
/-!
# Witnesses for the leaves, and Python's outputs

Emitted from `pyforte/primitives/`. Do not edit.
-/
namespace Forte

set_option linter.all false

noncomputable def sample0 : List (List (Val Q)) := [[@Val.int Q 0], [@Val.int Q (Int.neg 1)], [@Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766], [@Val.int Q 18446744073709551617]]
noncomputable def sample1 : List Int := [1, 2]
noncomputable def sample2 : List Int := []
noncomputable def sample3 : List Int := [Int.neg 4, Int.neg 1, Int.neg 1]
noncomputable def sample4 : List Int := (Sample.four 1 6 (Int.neg 1) 2 (Sample.four 0 5 1 3 (Sample.four 7 4 2 1 [])))
noncomputable def sample5 : List Int := [4, Int.neg 3, 0]
noncomputable def sample6 : List Int := [1180591620717411303425, 1, Int.neg 1180591620717411303427]
noncomputable def sample7 : List Int := [18446744073709551617, 18446744073709551618, 1]
noncomputable def sample8 : List Int := (Sample.four 1 5 4 (Int.neg 1) (Sample.four 3 5 2 (Int.neg 1) (Sample.four 4 2 5 2 (Sample.four 5 4 (Int.neg 1) 4 (Sample.four 3 (Int.neg 1) 4 0 (Sample.four 1 3 4 1 (Sample.four 4 5 5 2 (Sample.four 0 (Int.neg 1) 2 (Int.neg 1) (Sample.four 2 4 5 3 (Sample.four 1 3 4 2 (Sample.four 5 4 1 0 (Sample.four 2 3 (Int.neg 1180591620717411303425) 18446744073709551619 [6, 2]))))))))))))
noncomputable def sample9 : List (List (Val Q)) := [[@Val.ints Q sample2], [@Val.ints Q sample3], [@Val.ints Q sample4], [@Val.ints Q sample5], [@Val.ints Q sample6], [@Val.ints Q sample7], [@Val.ints Q sample8]]
noncomputable def sample10 : List (List (Val Q)) := [[@Val.int Q 0], [@Val.int Q (Int.neg 1)], [@Val.int Q 1], [@Val.int Q 2], [@Val.int Q 50]]
noncomputable def sample11 : List (List (Val Q)) := []
noncomputable def sample12 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3)], [@Val.int Q (Int.neg 1), @Val.int Q 2], [@Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 1], [@Val.int Q 1, @Val.int Q 18446744073709551617]]
noncomputable def sample13 : List (List (Val Q)) := [[@Val.real Q (ofInt 0), @Val.real Q (ofInt 0)], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.real Q (ofInt (Int.neg 1))], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.real Q (ofInt 2 / ofInt 3)], [@Val.real Q (ofInt 2 / ofInt 3), @Val.real Q (ofInt 2 / ofInt 3)], [@Val.real Q (ofInt 464598858302721315449579035274065517943922), @Val.real Q (ofInt 168655945816773043346 / ofInt 3)], [@Val.real Q (ofInt 18446744073709551617 / ofInt 3), @Val.real Q (ofInt 1 / ofInt 3)], [@Val.real Q (ofInt 1 / ofInt 3), @Val.real Q (ofInt 18446744073709551617 / ofInt 3)]]
noncomputable def sample14 : List (List (Val Q)) := [[@Val.real Q (ofInt 0), @Val.int Q 0], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q (Int.neg 3)], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q 2], [@Val.real Q (ofInt 2 / ofInt 3), @Val.int Q 2], [@Val.real Q (ofInt 464598858302721315449579035274065517943922), @Val.int Q 168655945816773043346], [@Val.real Q (ofInt 18446744073709551617 / ofInt 3), @Val.int Q 1], [@Val.real Q (ofInt 1 / ofInt 3), @Val.int Q 18446744073709551617]]
noncomputable def sample15 : List (List (Val Q)) := [[@Val.real Q (ofInt 0)], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3)], [@Val.real Q (ofInt 2 / ofInt 3)], [@Val.real Q (ofInt 464598858302721315449579035274065517943922)], [@Val.real Q (ofInt 18446744073709551617 / ofInt 3)]]
noncomputable def sample16 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.int Q (Int.neg 1), @Val.int Q 2, @Val.int Q 5], [@Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q (Int.neg 168655945816773043343), @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 2, @Val.int Q 1], [@Val.int Q 1, @Val.int Q (Int.neg 18446744073709551614), @Val.int Q 18446744073709551617]]
noncomputable def sample17 : List (List (Val Q)) := [[@Val.real Q (ofInt 0), @Val.int Q 0, @Val.int Q 0], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q 2, @Val.int Q 5], [@Val.real Q (ofInt 2 / ofInt 3), @Val.int Q 2, @Val.int Q 2], [@Val.real Q (ofInt 464598858302721315449579035274065517943922), @Val.int Q (Int.neg 168655945816773043343), @Val.int Q 168655945816773043346], [@Val.real Q (ofInt 18446744073709551617 / ofInt 3), @Val.int Q 2, @Val.int Q 1], [@Val.real Q (ofInt 1 / ofInt 3), @Val.int Q (Int.neg 18446744073709551614), @Val.int Q 18446744073709551617]]
noncomputable def sample18 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3)], [@Val.int Q (Int.neg 1), @Val.int Q 2], [@Val.int Q 1, @Val.int Q 1], [@Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 1], [@Val.int Q 1, @Val.int Q 18446744073709551617]]
noncomputable def sample19 : List (List (Val Q)) := [[@Val.real Q (ofInt 0), @Val.int Q 0], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q (Int.neg 3)], [@Val.real Q (ofInt (Int.neg 1) / ofInt 3), @Val.int Q 2], [@Val.real Q (ofInt 1 / ofInt 3), @Val.int Q 1], [@Val.real Q (ofInt 2 / ofInt 3), @Val.int Q 2], [@Val.real Q (ofInt 464598858302721315449579035274065517943922), @Val.int Q 168655945816773043346], [@Val.real Q (ofInt 18446744073709551617 / ofInt 3), @Val.int Q 1], [@Val.real Q (ofInt 1 / ofInt 3), @Val.int Q 18446744073709551617]]
noncomputable def sample20 : List Int := [Int.neg 3, 4]
noncomputable def sample21 : List Int := [1, 2, 3]
noncomputable def sample22 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5], [@Val.ints Q sample5, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q (Int.neg 168655945816773043343), @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 2, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q (Int.neg 18446744073709551614), @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q (Int.neg 2), @Val.int Q 7]]
noncomputable def sample23 : List Int := [4]
noncomputable def sample24 : List Int := [5, 30]
noncomputable def sample25 : List Int := [10, 20]
noncomputable def sample26 : List Int := (Sample.four 5 2 2 4 [])
noncomputable def sample27 : List Int := [5, 393530540239137101141, Int.neg 1180591620717411303425]
noncomputable def sample28 : List Int := [2, 4]
noncomputable def sample29 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.ints Q sample2], [@Val.ints Q sample3, @Val.ints Q sample3], [@Val.ints Q sample4, @Val.ints Q sample26], [@Val.ints Q sample5, @Val.ints Q sample5], [@Val.ints Q sample6, @Val.ints Q sample27], [@Val.ints Q sample7, @Val.ints Q sample21], [@Val.ints Q sample21, @Val.ints Q sample7], [@Val.ints Q sample8, @Val.ints Q sample28], [@Val.ints Q sample28, @Val.ints Q sample8]]
noncomputable def sample30 : List Int := [0, 2]
noncomputable def sample31 : List Int := [4, 0]
noncomputable def sample32 : List Int := [49]
noncomputable def sample33 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3)], [@Val.ints Q sample4, @Val.int Q 2], [@Val.ints Q sample31, @Val.int Q 0], [@Val.ints Q sample31, @Val.int Q 1], [@Val.ints Q sample31, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 2], [@Val.ints Q sample7, @Val.int Q 2], [@Val.ints Q sample21, @Val.int Q 2], [@Val.ints Q sample8, @Val.int Q 3], [@Val.ints Q sample32, @Val.int Q 50]]
noncomputable def sample34 : List Int := [1, 5]
noncomputable def sample35 : List Int := [2, 6]
noncomputable def sample36 : List Int := [0, 0]
noncomputable def sample37 : List Int := [5]
noncomputable def sample38 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.ints Q sample3, @Val.int Q (Int.neg 5), @Val.int Q (Int.neg 7)], [@Val.ints Q sample4, @Val.ints Q sample26, @Val.int Q 5, @Val.int Q 8], [@Val.ints Q sample5, @Val.ints Q sample5, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.ints Q sample27, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.ints Q sample21, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.ints Q sample7, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.ints Q sample28, @Val.int Q 7, @Val.int Q 9], [@Val.ints Q sample28, @Val.ints Q sample8, @Val.int Q 7, @Val.int Q 9]]
noncomputable def sample39 : List Int := [Int.neg 2, 4]
noncomputable def sample40 : List Int := [0, Int.neg 5]
noncomputable def sample41 : List Int := [1, 1, 1]
noncomputable def sample42 : List Int := [1]
noncomputable def sample43 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3)], [@Val.ints Q sample4, @Val.int Q 2], [@Val.ints Q sample31, @Val.int Q 0], [@Val.ints Q sample31, @Val.int Q 1], [@Val.ints Q sample31, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5], [@Val.ints Q sample8, @Val.int Q 24], [@Val.ints Q sample8, @Val.int Q 49], [@Val.ints Q sample8, @Val.int Q 50]]
noncomputable def sample44 : List Int := [3]
noncomputable def sample45 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5], [@Val.ints Q sample31, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample31, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample31, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5, @Val.int Q 7], [@Val.ints Q sample8, @Val.int Q 24, @Val.int Q 26], [@Val.ints Q sample8, @Val.int Q 49, @Val.int Q 51], [@Val.ints Q sample8, @Val.int Q 50, @Val.int Q 52]]
noncomputable def sample46 : List Int := [1, 3]
noncomputable def sample47 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.ints Q sample2], [@Val.ints Q sample3, @Val.ints Q sample3], [@Val.ints Q sample4, @Val.ints Q sample26], [@Val.ints Q sample31, @Val.ints Q sample31], [@Val.ints Q sample6, @Val.ints Q sample27], [@Val.ints Q sample7, @Val.ints Q sample21], [@Val.ints Q sample21, @Val.ints Q sample7], [@Val.ints Q sample8, @Val.ints Q sample28], [@Val.ints Q sample28, @Val.ints Q sample8], [@Val.ints Q sample8, @Val.ints Q sample8]]
noncomputable def sample48 : List Int := [7, Int.neg 7]
noncomputable def sample49 : List Int := [1, 2, 20]
noncomputable def sample50 : List Int := [1, Int.neg 2]
noncomputable def sample51 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3)], [@Val.ints Q sample4, @Val.int Q 2], [@Val.ints Q sample5, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5], [@Val.ints Q sample8, @Val.int Q 24], [@Val.ints Q sample8, @Val.int Q 49], [@Val.ints Q sample8, @Val.int Q 50]]
noncomputable def sample52 : List Int := [1, 1]
noncomputable def sample53 : List Int := [0]
noncomputable def sample54 : List Int := [20]
noncomputable def sample55 : Table := (Sample.row 1 7 [])
noncomputable def sample56 : List Int := [2]
noncomputable def sample57 : Table := []
noncomputable def sample58 : Table := (Sample.row 0 (Int.neg 4) (Sample.row 1 (Int.neg 1) (Sample.row 0 (Int.neg 1) [])))
noncomputable def sample59 : Table := (Sample.row 0 1 (Sample.row 1 6 (Sample.row 0 (Int.neg 1) (Sample.row 3 2 (Sample.row 0 0 (Sample.row 1 5 (Sample.row 0 1 (Sample.row 3 3 (Sample.row 0 7 (Sample.row 1 4 (Sample.row 0 2 (Sample.row 3 1 []))))))))))))
noncomputable def sample60 : Table := (Sample.row 0 4 (Sample.row 1 (Int.neg 3) (Sample.row 0 0 [])))
noncomputable def sample61 : Table := (Sample.row 1180591620717411303425 1180591620717411303425 (Sample.row 1 1 (Sample.row (Int.neg 1180591620717411303427) (Int.neg 1180591620717411303427) [])))
noncomputable def sample62 : Table := (Sample.row 18446744073709551617 18446744073709551617 (Sample.row 18446744073709551618 18446744073709551618 (Sample.row 0 1 [])))
noncomputable def sample63 : Table := (Sample.row 0 1 (Sample.row 1 2 (Sample.row 0 3 [])))
noncomputable def sample64 : Table := (Sample.row 0 1 (Sample.row 1 5 (Sample.row 0 4 (Sample.row 3 (Int.neg 1) (Sample.row 0 3 (Sample.row 1 5 (Sample.row 0 2 (Sample.row 3 (Int.neg 1) (Sample.row 0 4 (Sample.row 1 2 (Sample.row 0 5 (Sample.row 3 2 (Sample.row 0 5 (Sample.row 1 4 (Sample.row 0 (Int.neg 1) (Sample.row 3 4 (Sample.row 0 3 (Sample.row 1 (Int.neg 1) (Sample.row 0 4 (Sample.row 3 0 (Sample.row 0 1 (Sample.row 1 3 (Sample.row 0 4 (Sample.row 3 1 (Sample.row 0 4 (Sample.row 1 5 (Sample.row 0 5 (Sample.row 3 2 (Sample.row 0 0 (Sample.row 1 (Int.neg 1) (Sample.row 0 2 (Sample.row 3 (Int.neg 1) (Sample.row 0 2 (Sample.row 1 4 (Sample.row 0 5 (Sample.row 3 3 (Sample.row 0 1 (Sample.row 1 3 (Sample.row 0 4 (Sample.row 3 2 (Sample.row 0 5 (Sample.row 1 4 (Sample.row 0 1 (Sample.row 3 0 (Sample.row 0 2 (Sample.row 1 3 (Sample.row (Int.neg 1180591620717411303425) (Int.neg 1180591620717411303425) (Sample.row 18446744073709551619 18446744073709551619 (Sample.row 0 6 (Sample.row 1 2 []))))))))))))))))))))))))))))))))))))))))))))))))))
noncomputable def sample65 : Table := (Sample.row 0 2 (Sample.row 1 4 []))
noncomputable def sample66 : List (List (Val Q)) := [[@Val.table Q sample57, @Val.ints Q sample2], [@Val.table Q sample58, @Val.ints Q sample3], [@Val.table Q sample59, @Val.ints Q sample26], [@Val.table Q sample60, @Val.ints Q sample5], [@Val.table Q sample61, @Val.ints Q sample27], [@Val.table Q sample62, @Val.ints Q sample21], [@Val.table Q sample63, @Val.ints Q sample7], [@Val.table Q sample64, @Val.ints Q sample28], [@Val.table Q sample65, @Val.ints Q sample8]]
noncomputable def sample67 : Table := (Sample.row 1 7 (Sample.row 3 7 []))
noncomputable def sample68 : List (List (Val Q)) := [[@Val.table Q sample57], [@Val.table Q sample58], [@Val.table Q sample59], [@Val.table Q sample60], [@Val.table Q sample61], [@Val.table Q sample62], [@Val.table Q sample64]]
noncomputable def sample69 : Table := (Sample.row 0 2 [])
noncomputable def sample70 : Table := (Sample.row 0 (Int.neg 1) [])
noncomputable def sample71 : Table := (Sample.row 0 4 (Sample.row 1 0 []))
noncomputable def sample72 : Table := (Sample.row 0 49 [])
noncomputable def sample73 : List (List (Val Q)) := [[@Val.table Q sample57, @Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.table Q sample58, @Val.ints Q sample3, @Val.int Q (Int.neg 5), @Val.int Q (Int.neg 7), @Val.int Q (Int.neg 9)], [@Val.table Q sample59, @Val.ints Q sample26, @Val.int Q 5, @Val.int Q 8, @Val.int Q 11], [@Val.table Q sample71, @Val.ints Q sample31, @Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.table Q sample71, @Val.ints Q sample31, @Val.int Q 1, @Val.int Q 1, @Val.int Q 1], [@Val.table Q sample71, @Val.ints Q sample31, @Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.table Q sample61, @Val.ints Q sample27, @Val.int Q 2, @Val.int Q (Int.neg 168655945816773043343), @Val.int Q 168655945816773043346], [@Val.table Q sample62, @Val.ints Q sample21, @Val.int Q 2, @Val.int Q 2, @Val.int Q 1], [@Val.table Q sample63, @Val.ints Q sample7, @Val.int Q 2, @Val.int Q (Int.neg 18446744073709551614), @Val.int Q 18446744073709551617], [@Val.table Q sample64, @Val.ints Q sample28, @Val.int Q 3, @Val.int Q (Int.neg 2), @Val.int Q 11], [@Val.table Q sample65, @Val.ints Q sample8, @Val.int Q 3, @Val.int Q (Int.neg 2), @Val.int Q 11], [@Val.table Q sample72, @Val.ints Q sample32, @Val.int Q 50, @Val.int Q (Int.neg 2), @Val.int Q 11], [@Val.table Q sample64, @Val.ints Q sample8, @Val.int Q 3, @Val.int Q (Int.neg 2), @Val.int Q 11]]
noncomputable def sample74 : Table := (Sample.row 1 2 [])
noncomputable def sample75 : List (List (Val Q)) := [[@Val.table Q sample57, @Val.ints Q sample2, @Val.int Q 0], [@Val.table Q sample58, @Val.ints Q sample3, @Val.int Q (Int.neg 5)], [@Val.table Q sample59, @Val.ints Q sample26, @Val.int Q 5], [@Val.table Q sample60, @Val.ints Q sample5, @Val.int Q 2], [@Val.table Q sample61, @Val.ints Q sample27, @Val.int Q 168655945816773043346], [@Val.table Q sample62, @Val.ints Q sample21, @Val.int Q 1], [@Val.table Q sample63, @Val.ints Q sample7, @Val.int Q 18446744073709551617], [@Val.table Q sample64, @Val.ints Q sample28, @Val.int Q 7], [@Val.table Q sample65, @Val.ints Q sample8, @Val.int Q 7]]
noncomputable def sample76 : List (List (Val Q)) := [[@Val.table Q sample57, @Val.int Q 0], [@Val.table Q sample58, @Val.int Q (Int.neg 3)], [@Val.table Q sample59, @Val.int Q 2], [@Val.table Q sample60, @Val.int Q 2], [@Val.table Q sample61, @Val.int Q 168655945816773043346], [@Val.table Q sample62, @Val.int Q 1], [@Val.table Q sample63, @Val.int Q 18446744073709551617], [@Val.table Q sample64, @Val.int Q 5], [@Val.table Q sample64, @Val.int Q 24], [@Val.table Q sample64, @Val.int Q 49], [@Val.table Q sample64, @Val.int Q 50]]
noncomputable def sample77 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5), @Val.int Q (Int.neg 7)], [@Val.int Q (Int.neg 1), @Val.int Q 2, @Val.int Q 5, @Val.int Q 8], [@Val.int Q 2, @Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 1, @Val.int Q 1, @Val.int Q 1], [@Val.int Q 1, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617]]
noncomputable def sample78 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5), @Val.int Q (Int.neg 7)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5, @Val.int Q 8], [@Val.ints Q sample5, @Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5, @Val.int Q 7, @Val.int Q 9]]
noncomputable def sample79 : List Int := [0, 4, 1]
noncomputable def sample80 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5], [@Val.ints Q sample31, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample31, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample31, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5, @Val.int Q 7]]
noncomputable def sample81 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5), @Val.int Q (Int.neg 7)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5, @Val.int Q 8], [@Val.ints Q sample5, @Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5, @Val.int Q 7, @Val.int Q 9], [@Val.ints Q sample8, @Val.int Q 24, @Val.int Q 26, @Val.int Q 28], [@Val.ints Q sample8, @Val.int Q 49, @Val.int Q 51, @Val.int Q 53], [@Val.ints Q sample8, @Val.int Q 50, @Val.int Q 52, @Val.int Q 54]]
noncomputable def sample82 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.int Q (Int.neg 1), @Val.int Q 2, @Val.int Q 5], [@Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 1, @Val.int Q 1], [@Val.int Q 1, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617]]
noncomputable def sample83 : List (List (Val Q)) := [[@Val.ints Q sample2, @Val.int Q 0, @Val.int Q 0], [@Val.ints Q sample3, @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.ints Q sample4, @Val.int Q 2, @Val.int Q 5], [@Val.ints Q sample5, @Val.int Q 2, @Val.int Q 2], [@Val.ints Q sample6, @Val.int Q 168655945816773043346, @Val.int Q 168655945816773043346], [@Val.ints Q sample7, @Val.int Q 1, @Val.int Q 1], [@Val.ints Q sample21, @Val.int Q 18446744073709551617, @Val.int Q 18446744073709551617], [@Val.ints Q sample8, @Val.int Q 5, @Val.int Q 7]]
noncomputable def sample84 : List (List (Val Q)) := [[@Val.bool Q false], [@Val.bool Q true]]
noncomputable def sample85 : List (List (Val Q)) := [[@Val.bool Q false, @Val.bool Q false], [@Val.bool Q true, @Val.bool Q true], [@Val.bool Q true, @Val.bool Q false]]
noncomputable def sample86 : List Int := [4, 5]
noncomputable def sample87 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3)], [@Val.int Q (Int.neg 1), @Val.int Q 2], [@Val.int Q 1, @Val.int Q 1], [@Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q 2], [@Val.int Q 18446744073709551617, @Val.int Q 2], [@Val.int Q 1, @Val.int Q 2], [@Val.int Q 3, @Val.int Q 50]]
noncomputable def sample88 : List (List (Val Q)) := [[@Val.int Q 0], [@Val.int Q (Int.neg 1)], [@Val.int Q 1], [@Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766], [@Val.int Q 18446744073709551617]]
noncomputable def sample89 : List (List (Val Q)) := [[@Val.int Q 0, @Val.int Q 0, @Val.int Q 0], [@Val.int Q (Int.neg 1), @Val.int Q (Int.neg 3), @Val.int Q (Int.neg 5)], [@Val.int Q (Int.neg 1), @Val.int Q 2, @Val.int Q 5], [@Val.int Q 1, @Val.int Q 1, @Val.int Q 1], [@Val.int Q 2, @Val.int Q 2, @Val.int Q 2], [@Val.int Q 1393796574908163946348737105822196553831766, @Val.int Q (Int.neg 168655945816773043343), @Val.int Q 168655945816773043346], [@Val.int Q 18446744073709551617, @Val.int Q 2, @Val.int Q 1], [@Val.int Q 1, @Val.int Q (Int.neg 18446744073709551614), @Val.int Q 18446744073709551617]]
noncomputable def sample90 : List Int := [Int.neg 1180591620717411303425, 1, 1]
noncomputable def sample91 : List Int := [1, 1180591620717411303425, 1]
noncomputable def sample92 : List Int := (Sample.four 1 5 4 (Int.neg 1) (Sample.four 3 5 2 (Int.neg 1) (Sample.four 4 2 5 2 (Sample.four 5 4 (Int.neg 1) 4 (Sample.four 3 (Int.neg 1) 4 0 (Sample.four 1 3 4 1 (Sample.four 4 5 5 2 (Sample.four 0 (Int.neg 1) 2 (Int.neg 1) (Sample.four 2 4 5 3 (Sample.four 1 3 4 2 (Sample.four 5 4 1 0 (Sample.four 2 3 (Int.neg 1180591620717411303425) 18446744073709551619 [9, 5]))))))))))))
noncomputable def sample93 : List Int := [Int.neg 1, 1]
noncomputable def sample94 : List Int := [1, 0]
noncomputable def sample95 : List Int := [Int.neg 2, 2, 3]
noncomputable def sample96 : List Int := [0, 0, 0]
noncomputable def sample97 : List Int := (Sample.four 2 1 2 (Int.neg 1) [])
noncomputable def sample98 : List Int := (Sample.four (Int.neg 1) (Int.neg 2) 3 0 [])
noncomputable def sample99 : List Int := (Sample.four 1 2 0 1 [1])
noncomputable def sample100 : List Int := (Sample.four (Int.neg 1) 2 (Int.neg 1) (Int.neg 1) [0])
noncomputable def sample101 : List Int := [0, Int.neg 1]
noncomputable def sample102 : List Int := [3, 3]
noncomputable def sample103 : List Int := [0, Int.neg 2, Int.neg 1]
noncomputable def sample104 : List Int := [0, 2, 3]
noncomputable def sample105 : List Int := (Sample.four 1 1 (Int.neg 1) 1 [])
noncomputable def sample106 : List Int := (Sample.four (Int.neg 1) (Int.neg 1) 0 2 [])
noncomputable def sample107 : List Int := (Sample.four 3 2 2 (Int.neg 2) [Int.neg 1])
noncomputable def sample108 : List Int := (Sample.four 3 2 0 2 [1])
noncomputable def sample109 : List Int := [Int.neg 1]
noncomputable def sample110 : List Int := [Int.neg 2, Int.neg 1]
noncomputable def sample111 : List Int := [2, 1]
noncomputable def sample112 : List Int := [Int.neg 1, 0, 2]
noncomputable def sample113 : List Int := [3, 1, 1]
noncomputable def sample114 : List Int := (Sample.four (Int.neg 1) 3 1 0 [])
noncomputable def sample115 : List Int := (Sample.four 0 1 1 1 [])
noncomputable def sample116 : List Int := (Sample.four 0 3 0 0 [0])
noncomputable def sample117 : List Int := (Sample.four 2 2 3 1 [Int.neg 2])
noncomputable def sample118 : List Int := [3, 3, 0]
noncomputable def sample119 : List Int := [3, Int.neg 1]
noncomputable def sample120 : List Int := [Int.neg 1, 3, 0]
noncomputable def sample121 : List Int := [1, 2, 2]
noncomputable def sample122 : List Int := (Sample.four (Int.neg 1) (Int.neg 2) 3 2 [])
noncomputable def sample123 : List Int := (Sample.four (Int.neg 1) 0 2 2 [])
noncomputable def sample124 : List Int := (Sample.four (Int.neg 2) 0 1 0 [Int.neg 1])
noncomputable def sample125 : List Int := (Sample.four 3 2 2 3 [0])
noncomputable def sample126 : List Int := [0, 1]
noncomputable def sample127 : List Int := [0, 1, 0]
noncomputable def sample128 : List Int := [2, 3, Int.neg 1]
noncomputable def sample129 : List Int := (Sample.four (Int.neg 1) 0 0 (Int.neg 1) [])
noncomputable def sample130 : List Int := (Sample.four 0 0 0 (Int.neg 2) [])
noncomputable def sample131 : List Int := (Sample.four 1 2 1 0 [Int.neg 1])
noncomputable def sample132 : List Int := (Sample.four 0 1 0 0 [Int.neg 2])
noncomputable def sample133 : Table := (Sample.row (Int.neg 1180591620717411303425) (Int.neg 1180591620717411303425) (Sample.row 1 1 (Sample.row 0 1 [])))
noncomputable def sample134 : Table := (Sample.row 0 1 (Sample.row 1180591620717411303425 1180591620717411303425 (Sample.row 0 1 [])))
noncomputable def sample135 : Table := (Sample.row 0 1 (Sample.row 1 5 (Sample.row 0 4 (Sample.row 3 (Int.neg 1) (Sample.row 0 3 (Sample.row 1 5 (Sample.row 0 2 (Sample.row 3 (Int.neg 1) (Sample.row 0 4 (Sample.row 1 2 (Sample.row 0 5 (Sample.row 3 2 (Sample.row 0 5 (Sample.row 1 4 (Sample.row 0 (Int.neg 1) (Sample.row 3 4 (Sample.row 0 3 (Sample.row 1 (Int.neg 1) (Sample.row 0 4 (Sample.row 3 0 (Sample.row 0 1 (Sample.row 1 3 (Sample.row 0 4 (Sample.row 3 1 (Sample.row 0 4 (Sample.row 1 5 (Sample.row 0 5 (Sample.row 3 2 (Sample.row 0 0 (Sample.row 1 (Int.neg 1) (Sample.row 0 2 (Sample.row 3 (Int.neg 1) (Sample.row 0 2 (Sample.row 1 4 (Sample.row 0 5 (Sample.row 3 3 (Sample.row 0 1 (Sample.row 1 3 (Sample.row 0 4 (Sample.row 3 2 (Sample.row 0 5 (Sample.row 1 4 (Sample.row 0 1 (Sample.row 3 0 (Sample.row 0 2 (Sample.row 1 3 (Sample.row (Int.neg 1180591620717411303425) (Int.neg 1180591620717411303425) (Sample.row 18446744073709551619 18446744073709551619 (Sample.row 0 9 (Sample.row 1 5 []))))))))))))))))))))))))))))))))))))))))))))))))))
noncomputable def sample136 : Table := (Sample.row 0 (Int.neg 1) (Sample.row 1 1 []))
noncomputable def sample137 : Table := (Sample.row 0 (Int.neg 2) (Sample.row 1 (Int.neg 2) (Sample.row 0 2 (Sample.row 3 0 []))))
noncomputable def sample138 : Table := (Sample.row 0 2 (Sample.row 1 2 (Sample.row 0 2 [])))
noncomputable def sample139 : Table := (Sample.row 0 1 (Sample.row 1 2 []))
noncomputable def sample140 : Table := (Sample.row 0 1 (Sample.row 1 2 (Sample.row 0 0 (Sample.row 3 2 []))))
noncomputable def sample141 : Table := (Sample.row 0 (Int.neg 1) (Sample.row 1 (Int.neg 1) []))
noncomputable def sample142 : Table := (Sample.row 0 0 (Sample.row 1 2 (Sample.row 0 (Int.neg 1) (Sample.row 3 0 (Sample.row 0 (Int.neg 1) [])))))
noncomputable def sample143 : Table := (Sample.row 0 1 [])
noncomputable def sample144 : Table := (Sample.row 1 5 (Sample.row 2 6 (Sample.row 1 7 [])))
noncomputable def sample145 : Table := (Sample.row 2 6 (Sample.row 1 5 (Sample.row 1 7 [])))
noncomputable def sample146 : Table := (Sample.row 1 7 (Sample.row 2 6 (Sample.row 1 5 [])))
noncomputable def sample147 : Table := (Sample.row 0 (Int.neg 2) [])
noncomputable def sample148 : Table := (Sample.row 0 1 (Sample.row 1 0 (Sample.row 0 0 (Sample.row 3 (Int.neg 1) []))))
noncomputable def sample149 : Table := (Sample.row 0 1 (Sample.row 1 3 []))
noncomputable def sample150 : Table := (Sample.row 0 2 (Sample.row 1 2 (Sample.row 0 0 [])))
noncomputable def sample151 : Table := (Sample.row 0 2 (Sample.row 1 2 (Sample.row 0 (Int.neg 2) (Sample.row 3 3 (Sample.row 0 (Int.neg 1) (Sample.row 1 2 []))))))
noncomputable def sample152 : Table := (Sample.row 0 (Int.neg 1) (Sample.row 1 (Int.neg 2) (Sample.row 0 (Int.neg 1) (Sample.row 3 3 []))))
noncomputable def sample153 : Table := (Sample.row 0 3 (Sample.row 1 1 []))
noncomputable def sample154 : Table := (Sample.row 0 (Int.neg 1) (Sample.row 1 (Int.neg 1) (Sample.row 0 (Int.neg 1) (Sample.row 3 0 (Sample.row 0 1 [])))))
noncomputable def sample155 : Table := (Sample.row 0 (Int.neg 1) (Sample.row 1 2 (Sample.row 0 2 (Sample.row 3 1 (Sample.row 0 1 [])))))
noncomputable def sample156 : Table := (Sample.row 7 2 (Sample.row (Int.neg 7) 2 (Sample.row 7 (Int.neg 2) (Sample.row (Int.neg 7) (Int.neg 2) (Sample.row 3 3 (Sample.row 5 0 [[0], [1180591620717411303425, Int.neg 300]]))))))
noncomputable def sample157 : List Int := [11, Int.neg 4]

/-- Two worlds whose data differs in every kind are neighbours. -/
def Statement.worlds_differ : Prop :=
  ∃ (d : Distances Q) (w₁ w₂ : World),
    d.Proper ∧ Neighbours d.each w₁ w₂ ∧ w₁.int 0 0 7 ≠ w₂.int 0 0 7 ∧
    w₁.rows .rows 0 0 [7] ≠ w₂.rows .rows 0 0 [7] ∧
    w₁.rows .l1 0 0 [7] ≠ w₂.rows .l1 0 0 [7] ∧
    w₁.rows .bag 0 0 [7] ≠ w₂.rows .bag 0 0 [7]

/-- Lean's metrics give Python's distances on 76 seeded and edge pairs. -/
def Statement.metric_agreement : Prop :=
  (@Eq Int (dist 0 0) 0 ∧
   @Eq Int (dist (Int.neg 1180591620717411303425) 1180591620717411303425) 2361183241434822606850 ∧
   @Eq Int (dist 50 1) 49 ∧
   @Eq Int (dist (Int.neg 7) (Int.neg 3)) 4 ∧
   @Eq Int (dist (Int.neg 5) 4) 9 ∧
   @Eq Int (dist (Int.neg 1) 9) 10 ∧
   @Eq Int (dist (Int.neg 9) (Int.neg 7)) 2 ∧
   @Eq Int (dist 6 4) 2) ∧
  (@Eq Q (dist (ofInt 0) (ofInt 0)) (ofInt 0) ∧
   @Eq Q (dist (ofInt (Int.neg 1180591620717411303425) / ofInt 3) (ofInt 1180591620717411303425 / ofInt 3)) (ofInt 2361183241434822606850 / ofInt 3) ∧
   @Eq Q (dist (ofInt 50 / ofInt 3) (ofInt 1 / ofInt 3)) (ofInt 49 / ofInt 3) ∧
   @Eq Q (dist (ofInt 7 / ofInt 3) (ofInt (Int.neg 7) / ofInt 3)) (ofInt 14 / ofInt 3) ∧
   @Eq Q (dist (ofInt (Int.neg 3)) (ofInt 5 / ofInt 3)) (ofInt 14 / ofInt 3) ∧
   @Eq Q (dist (ofInt 7 / ofInt 3) (ofInt 2 / ofInt 3)) (ofInt 5 / ofInt 3) ∧
   @Eq Q (dist (ofInt 0) (ofInt 3)) (ofInt 3) ∧
   @Eq Q (dist (ofInt 8 / ofInt 3) (ofInt (Int.neg 3))) (ofInt 17 / ofInt 3)) ∧
  (@Eq Int (substituted sample2 sample2) 0 ∧
   @Eq Int (substituted sample90 sample91) 2 ∧
   @Eq Int (substituted sample8 sample92) 2 ∧
   @Eq Int (substituted sample42 sample42) 0 ∧
   @Eq Int (substituted sample93 sample94) 2 ∧
   @Eq Int (substituted sample95 sample96) 3 ∧
   @Eq Int (substituted sample97 sample98) 4 ∧
   @Eq Int (substituted sample99 sample100) 4) ∧
  (@Eq Int (l1 sample2 sample2) 0 ∧
   @Eq Int (l1 sample90 sample91) 2361183241434822606850 ∧
   @Eq Int (l1 sample8 sample92) 6 ∧
   @Eq Int (l1 sample53 sample53) 0 ∧
   @Eq Int (l1 sample101 sample102) 7 ∧
   @Eq Int (l1 sample103 sample104) 8 ∧
   @Eq Int (l1 sample105 sample106) 6 ∧
   @Eq Int (l1 sample107 sample108) 8) ∧
  (@Eq Int (linf sample2 sample2) 0 ∧
   @Eq Int (linf sample90 sample91) 1180591620717411303426 ∧
   @Eq Int (linf sample8 sample92) 3 ∧
   @Eq Int (linf sample44 sample109) 4 ∧
   @Eq Int (linf sample110 sample111) 4 ∧
   @Eq Int (linf sample112 sample113) 4 ∧
   @Eq Int (linf sample114 sample115) 2 ∧
   @Eq Int (linf sample116 sample117) 3) ∧
  (@Eq Int (addedOrRemoved sample2 sample2) 0 ∧
   @Eq Int (addedOrRemoved sample90 sample91) 2 ∧
   @Eq Int (addedOrRemoved sample8 sample92) 4 ∧
   @Eq Int (addedOrRemoved sample44 sample118) 2 ∧
   @Eq Int (addedOrRemoved sample119 sample120) 1 ∧
   @Eq Int (addedOrRemoved sample121 sample122) 5 ∧
   @Eq Int (addedOrRemoved sample123 sample1) 4 ∧
   @Eq Int (addedOrRemoved sample124 sample125) 8) ∧
  (@Eq Int (squaredL2 sample2 sample2) 0 ∧
   @Eq Int (squaredL2 sample90 sample91) 2787593149816327892696687150563914833461252 ∧
   @Eq Int (squaredL2 sample8 sample92) 18 ∧
   @Eq Int (squaredL2 sample44 sample42) 4 ∧
   @Eq Int (squaredL2 sample126 sample94) 2 ∧
   @Eq Int (squaredL2 sample127 sample128) 9 ∧
   @Eq Int (squaredL2 sample129 sample130) 2 ∧
   @Eq Int (squaredL2 sample131 sample132) 4) ∧
  (@Eq Int (addedOrRemoved sample57 sample57) 0 ∧
   @Eq Int (addedOrRemoved sample133 sample134) 4 ∧
   @Eq Int (addedOrRemoved sample64 sample135) 4 ∧
   @Eq Int (addedOrRemoved sample70 sample136) 1 ∧
   @Eq Int (addedOrRemoved sample136 sample137) 6 ∧
   @Eq Int (addedOrRemoved sample138 sample139) 3 ∧
   @Eq Int (addedOrRemoved sample140 sample141) 6 ∧
   @Eq Int (addedOrRemoved sample142 sample143) 6 ∧
   @Eq Int (addedOrRemoved sample144 sample145) 0 ∧
   @Eq Int (addedOrRemoved sample144 sample146) 0) ∧
  (@Eq Int (peopleApart sample57 sample57) 0 ∧
   @Eq Int (peopleApart sample133 sample134) 5 ∧
   @Eq Int (peopleApart sample64 sample135) 4 ∧
   @Eq Int (peopleApart sample147 sample148) 4 ∧
   @Eq Int (peopleApart sample149 sample69) 3 ∧
   @Eq Int (peopleApart sample150 sample151) 5 ∧
   @Eq Int (peopleApart sample152 sample153) 5 ∧
   @Eq Int (peopleApart sample154 sample155) 6 ∧
   @Eq Int (peopleApart sample144 sample145) 0 ∧
   @Eq Int (peopleApart sample144 sample146) 2)

/-- Lean gives Python's values of 15 row expressions, which hold every form and operator. -/
def Statement.closure_agreement : Prop :=
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.add (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 9 (Int.neg 5) 5 (Int.neg 9) (Sample.four 6 5 0 1180591620717411303125 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.sub (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 5 (Int.neg 9) 9 (Int.neg 5) (Sample.four 0 5 0 1180591620717411303725 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.mul (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 14 (Int.neg 14) (Int.neg 14) 14 (Sample.four 9 0 0 (Int.neg 354177486215223391027500) [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.div (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 3 (Int.neg 3) (Int.neg 3) 3 (Sample.four 1 0 0 (Int.neg 3935305402391371011) [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.rem (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 1 (Int.neg 1) 1 (Int.neg 1) (Sample.four 0 0 0 125 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.min (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 2 (Int.neg 7) (Int.neg 2) (Int.neg 7) (Sample.four 3 0 0 (Int.neg 300) [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.max (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 7 2 7 (Int.neg 2) (Sample.four 3 5 0 1180591620717411303425 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.lt (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 0 1 0 1 (Sample.four 0 0 0 0 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.le (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 0 1 0 1 (Sample.four 1 0 1 0 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.eq (RowExpr.field (nat_lit 0)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 0 0 0 0 (Sample.four 1 0 1 0 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.binary RowOp.sub (RowExpr.captured (nat_lit 1)) (RowExpr.binary RowOp.add (RowExpr.captured (nat_lit 2)) (RowExpr.bound (nat_lit 0))))]) sample156 sample157) (Sample.four (Int.neg 4) (Int.neg 4) (Int.neg 4) (Int.neg 4) (Sample.four (Int.neg 4) (Int.neg 4) (Int.neg 4) (Int.neg 4) [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.bind (RowExpr.field (nat_lit 0)) (RowExpr.bind (RowExpr.binary RowOp.mul (RowExpr.bound (nat_lit 0)) (RowExpr.field (nat_lit 1))) (RowExpr.binary RowOp.sub (RowExpr.bound (nat_lit 1)) (RowExpr.bound (nat_lit 0)))))]) sample156 sample157) (Sample.four (Int.neg 7) 7 21 (Int.neg 21) (Sample.four (Int.neg 6) 5 0 355358077835940802330925 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.choose (RowExpr.field (nat_lit 0)) (RowExpr.captured (nat_lit 0)) (RowExpr.number (Int.negSucc (nat_lit 0))))]) sample156 sample157) (Sample.four 11 11 11 11 (Sample.four 11 11 (Int.neg 1) 11 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.wrap (Int.negSucc (nat_lit 127)) (Int.ofNat (nat_lit 127)) (RowExpr.binary RowOp.mul (RowExpr.field (nat_lit 0)) (RowExpr.number (Int.ofNat (nat_lit 19)))))]) sample156 sample157) (Sample.four (Int.neg 123) 123 (Int.neg 123) 123 (Sample.four 57 95 0 19 [])) ∧
  Eq (Ref.mapRows (closureOf [(RowExpr.wrap (Int.ofNat (nat_lit 0)) (Int.ofNat (nat_lit 255)) (RowExpr.field (nat_lit 1)))]) sample156 sample157) (Sample.four 2 2 254 254 (Sample.four 3 0 0 212 []))

/-- The bound is reached by SInt::from_source_x(7) in two worlds one apart; SVec::from_source_x([1, 2]) in two worlds one apart; SVecL1::from_source_x([1, 2]) in two worlds one apart; SBag::from_source_x([1, 2]) in two worlds one apart. -/
def Statement.from_source_distance_tight : Prop :=
  -- SInt::from_source_x
  (∃ (d : Env Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : Int),
    Neighbours d w₁ w₂ ∧
    0 < dot (sourceEnv source) d ∧
    ofInt (dist (Ref.injectInt w₁ now source v) (Ref.injectInt w₂ now source v)) = dot (sourceEnv source) d) ∧
  -- SVec::from_source_x
  (∃ (d : Env Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ ∧
    0 < dot (sourceEnv source) d ∧
    ofInt (substituted (Ref.injectRows .rows w₁ now source v) (Ref.injectRows .rows w₂ now source v)) = dot (sourceEnv source) d) ∧
  -- SVecL1::from_source_x
  (∃ (d : Env Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ ∧
    0 < dot (sourceEnv source) d ∧
    ofInt (l1 (Ref.injectRows .l1 w₁ now source v) (Ref.injectRows .l1 w₂ now source v)) = dot (sourceEnv source) d) ∧
  -- SBag::from_source_x
  (∃ (d : Env Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (v : List Int),
    Neighbours d w₁ w₂ ∧
    0 < dot (sourceEnv source) d ∧
    ofInt (addedOrRemoved (Ref.injectRows .bag w₁ now source v) (Ref.injectRows .bag w₂ now source v)) = dot (sourceEnv source) d)

/-- Lean computes what Python does on 30 small, large and long inputs. -/
def Statement.from_source_distance_tie : Prop :=
  -- SInt::from_source_x
  (Sample.Agrees (Prim.action Sample.world (Prim.SInt_from_source_x (nat_lit 1)))
    (List.cons [@Val.int Q 7] sample0)
    [] (nat_lit 123821063631584050783011242)) ∧
  -- SVec::from_source_x
  (Sample.Agrees (Prim.action Sample.world (Prim.SVec_from_source_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 312100733849272482475399568)) ∧
  -- SVecL1::from_source_x
  (Sample.Agrees (Prim.action Sample.world (Prim.SVecL1_from_source_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 77763570372818660548169465)) ∧
  -- SBag::from_source_x
  (Sample.Agrees (Prim.action Sample.world (Prim.SBag_from_source_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 242023490707979120272883523))

/-- The bound is reached by SInt::constant(7); SReal::constant(7); SVecL1::zeros(3); SVecLInf::new(). -/
def Statement.constant_sensitivity_tight : Prop :=
  -- SInt::constant
  (∃ (d : Env Q) (c : Int),
    ofInt (dist (Ref.same c) (Ref.same c)) = dot [] d) ∧
  -- SReal::constant
  (∃ (d : Env Q) (c : Int),
    dist (Ref.toReal c) (Ref.toReal c) = dot [] d) ∧
  -- SVecL1::zeros
  (∃ (d : Env Q) (n : Int),
    (Ref.zeros n : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot [] d
      ) (Ref.zeros n) (Ref.zeros n)) ∧
  -- SVecLInf::new
  (∃ (d : Env Q),
    ofInt (linf Ref.empty Ref.empty) = dot [] d)

/-- Lean computes what Python does on 19 small, large and long inputs. -/
def Statement.constant_sensitivity_tie : Prop :=
  -- SInt::constant
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_constant)
    (List.cons [@Val.int Q 7] sample0)
    [] (nat_lit 499896367329115258892729085)) ∧
  -- SReal::constant
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_constant)
    (List.cons [@Val.int Q 7] sample0)
    [(ofInt 7), (ofInt 0), (ofInt (Int.neg 1)), (ofInt 2), (ofInt 1393796574908163946348737105822196553831766), (ofInt 18446744073709551617)] (nat_lit 12863727327129625923625086)) ∧
  -- SVecL1::zeros
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_zeros)
    (List.cons [@Val.int Q 3] sample10)
    [] (nat_lit 166907868728141404964417009)) ∧
  -- SVecLInf::new
  (Sample.Agrees (Prim.action Sample.world Prim.SVecLInf_new)
    (List.cons [] sample11)
    [] (nat_lit 99459489665148304488409442))

/-- The bound is reached by SInt::add(3, 0) against SInt::add(5, 1); SReal::add(3, 0) against SReal::add(5, 1). -/
def Statement.add_sensitivity_tight : Prop :=
  -- SInt::add, SInt::add_assign
  (∃ (d s t : Env Q) (x₁ x₂ y₁ y₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    ofInt (dist y₁ y₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    ofInt (dist (Ref.add x₁ y₁) (Ref.add x₂ y₂)) = dot (addEnv s t) d) ∧
  -- SReal::add, SReal::add_assign
  (∃ (d s t : Env Q) (x₁ x₂ y₁ y₂ : Q),
    dist x₁ x₂ ≤ dot s d ∧
    dist y₁ y₂ ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    dist (Ref.add x₁ y₁) (Ref.add x₂ y₂) = dot (addEnv s t) d)

/-- Lean computes what Python does on 32 small, large and long inputs. -/
def Statement.add_sensitivity_tie : Prop :=
  -- SInt::add
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_add)
    (List.cons [@Val.int Q 3, @Val.int Q 0] sample12)
    [] (nat_lit 577196599613244158717252250)) ∧
  -- SInt::add_assign
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_add_assign)
    (List.cons [@Val.int Q 3, @Val.int Q 0] sample12)
    [] (nat_lit 557948678026344372778064421)) ∧
  -- SReal::add
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_add)
    (List.cons [@Val.real Q (ofInt 3), @Val.real Q (ofInt 0)] sample13)
    [(ofInt 3), (ofInt 0), (ofInt (Int.neg 4) / ofInt 3), (ofInt 1 / ofInt 3), (ofInt 4 / ofInt 3), (ofInt 1393796574908163946348905761768013326875112 / ofInt 3), (ofInt 6148914691236517206)] (nat_lit 458545625317717532112333069)) ∧
  -- SReal::add_assign
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_add_assign)
    (List.cons [@Val.real Q (ofInt 3), @Val.real Q (ofInt 0)] sample13)
    [(ofInt 3), (ofInt 0), (ofInt (Int.neg 4) / ofInt 3), (ofInt 1 / ofInt 3), (ofInt 4 / ofInt 3), (ofInt 1393796574908163946348905761768013326875112 / ofInt 3), (ofInt 6148914691236517206)] (nat_lit 347142934605903922293068073))

/-- The bound is reached by SInt::sub(3, 1) against SInt::sub(5, 0); SReal::sub(3, 1) against SReal::sub(5, 0). -/
def Statement.sub_sensitivity_tight : Prop :=
  -- SInt::sub
  (∃ (d s t : Env Q) (x₁ x₂ y₁ y₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    ofInt (dist y₁ y₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    ofInt (dist (Ref.sub x₁ y₁) (Ref.sub x₂ y₂)) = dot (addEnv s t) d) ∧
  -- SReal::sub
  (∃ (d s t : Env Q) (x₁ x₂ y₁ y₂ : Q),
    dist x₁ x₂ ≤ dot s d ∧
    dist y₁ y₂ ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    dist (Ref.sub x₁ y₁) (Ref.sub x₂ y₂) = dot (addEnv s t) d)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.sub_sensitivity_tie : Prop :=
  -- SInt::sub
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_sub)
    (List.cons [@Val.int Q 3, @Val.int Q 1] sample12)
    [] (nat_lit 153056051918382788771332565)) ∧
  -- SReal::sub
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_sub)
    (List.cons [@Val.real Q (ofInt 3), @Val.real Q (ofInt 1)] sample13)
    [(ofInt 2), (ofInt 0), (ofInt 2 / ofInt 3), (ofInt (Int.neg 1)), (ofInt 1393796574908163946348568449876379780788420 / ofInt 3), (ofInt 18446744073709551616 / ofInt 3), (ofInt (Int.neg 18446744073709551616) / ofInt 3)] (nat_lit 270784521344230828295487212))

/-- The bound is reached by SInt::scale(3, 4) against SInt::scale(5, 4); SReal::scale(3, 4) against SReal::scale(5, 4). -/
def Statement.scale_sensitivity_tight : Prop :=
  -- SInt::scale
  (∃ (d s : Env Q) (x₁ x₂ c : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 ≤ (ofInt c : Q) ∧
    0 < dot (scaleEnv (ofInt c) s) d ∧
    ofInt (dist (Ref.scale x₁ c) (Ref.scale x₂ c)) = dot (scaleEnv (ofInt c) s) d) ∧
  -- SReal::scale
  (∃ (d s : Env Q) (x₁ x₂ : Q) (c : Int),
    dist x₁ x₂ ≤ dot s d ∧
    0 ≤ (ofInt c : Q) ∧
    0 < dot (scaleEnv (ofInt c) s) d ∧
    dist (Ref.scale x₁ c) (Ref.scale x₂ c) = dot (scaleEnv (ofInt c) s) d)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.scale_sensitivity_tie : Prop :=
  -- SInt::scale
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_scale)
    (List.cons [@Val.int Q 3, @Val.int Q 4] sample12)
    [] (nat_lit 205640751637344297320238206)) ∧
  -- SReal::scale
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_scale)
    (List.cons [@Val.real Q (ofInt 3), @Val.int Q 4] sample14)
    [(ofInt 12), (ofInt 0), (ofInt 1), (ofInt (Int.neg 2) / ofInt 3), (ofInt 4 / ofInt 3), (ofInt 78357359872438382959782561019793010776103800193544944503243012), (ofInt 18446744073709551617 / ofInt 3)] (nat_lit 458545625317717532112333069))

/-- The bound is reached by SInt::mul(3, -4) against SInt::mul(5, -4); SReal::mul(3, -4) against SReal::mul(5, -4). -/
def Statement.mul_sensitivity_tight : Prop :=
  -- SInt::mul
  (∃ (d s : Env Q) (x₁ x₂ c : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 < dot (scaleEnv (max (ofInt c) (0 - ofInt c) : Q) s) d ∧
    ofInt (dist (Ref.scale x₁ c) (Ref.scale x₂ c)) = dot (scaleEnv (max (ofInt c) (0 - ofInt c) : Q) s) d) ∧
  -- SReal::mul
  (∃ (d s : Env Q) (x₁ x₂ : Q) (c : Int),
    dist x₁ x₂ ≤ dot s d ∧
    0 < dot (scaleEnv (max (ofInt c) (0 - ofInt c) : Q) s) d ∧
    dist (Ref.scale x₁ c) (Ref.scale x₂ c) = dot (scaleEnv (max (ofInt c) (0 - ofInt c) : Q) s) d)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.mul_sensitivity_tie : Prop :=
  -- SInt::mul
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_mul)
    (List.cons [@Val.int Q 3, @Val.int Q (Int.neg 4)] sample12)
    [] (nat_lit 349985342591226925858507500)) ∧
  -- SReal::mul
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_mul)
    (List.cons [@Val.real Q (ofInt 3), @Val.int Q (Int.neg 4)] sample14)
    [(ofInt (Int.neg 12)), (ofInt 0), (ofInt 1), (ofInt (Int.neg 2) / ofInt 3), (ofInt 4 / ofInt 3), (ofInt 78357359872438382959782561019793010776103800193544944503243012), (ofInt 18446744073709551617 / ofInt 3)] (nat_lit 458545625317717532112333069))

/-- The bound is reached by SInt::neg(3) against SInt::neg(5); SReal::neg(3) against SReal::neg(5). -/
def Statement.neg_sensitivity_tight : Prop :=
  -- SInt::neg
  (∃ (d s : Env Q) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.opposite x₁) (Ref.opposite x₂)) = dot s d) ∧
  -- SReal::neg
  (∃ (d s : Env Q) (x₁ x₂ : Q),
    dist x₁ x₂ ≤ dot s d ∧
    0 < dot s d ∧
    dist (Ref.opposite x₁) (Ref.opposite x₂) = dot s d)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.neg_sensitivity_tie : Prop :=
  -- SInt::neg
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_neg)
    (List.cons [@Val.int Q 3] sample0)
    [] (nat_lit 70331272801557635151708240)) ∧
  -- SReal::neg
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_neg)
    (List.cons [@Val.real Q (ofInt 3)] sample15)
    [(ofInt (Int.neg 3)), (ofInt 0), (ofInt 1 / ofInt 3), (ofInt (Int.neg 2) / ofInt 3), (ofInt (Int.neg 464598858302721315449579035274065517943922)), (ofInt (Int.neg 18446744073709551617) / ofInt 3)] (nat_lit 12863727327129625923625086))

/-- The bound is reached by SInt::clamp(3, 0, 10) against SInt::clamp(5, 0, 10); SReal::clamp(3, 0, 10) against SReal::clamp(5, 0, 10). -/
def Statement.clamp_lipschitz_tight : Prop :=
  -- SInt::clamp
  (∃ (d s : Env Q) (x₁ x₂ lo hi : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (dist (Ref.clamp x₁ lo hi) (Ref.clamp x₂ lo hi)) = dot s d) ∧
  -- SReal::clamp
  (∃ (d s : Env Q) (x₁ x₂ : Q) (lo hi : Int),
    dist x₁ x₂ ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    dist (Ref.clamp x₁ lo hi) (Ref.clamp x₂ lo hi) = dot s d)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.clamp_lipschitz_tie : Prop :=
  -- SInt::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_clamp)
    (List.cons [@Val.int Q 3, @Val.int Q 0, @Val.int Q 10] sample16)
    [] (nat_lit 59014621095430958540421920)) ∧
  -- SReal::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_clamp)
    (List.cons [@Val.real Q (ofInt 3), @Val.int Q 0, @Val.int Q 10] sample17)
    [(ofInt 3), (ofInt 0), (ofInt (Int.neg 3)), (ofInt 2), (ofInt 168655945816773043346), (ofInt 1 / ofInt 3)] (nat_lit 361736388496524631667727194))

/-- The bound is reached by SInt::dup(3) against SInt::dup(5); SReal::dup(3) against SReal::dup(5); SVecL1::dup([1, 2]) against SVecL1::dup([2, 4]). -/
def Statement.dup_sensitivity_tight : Prop :=
  -- SInt::dup
  (∃ (d s : Env Q) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.dup x₁).1 (Ref.dup x₂).1) = dot s d ∧
    ofInt (dist (Ref.dup x₁).2 (Ref.dup x₂).2) = dot s d) ∧
  -- SReal::dup
  (∃ (d s : Env Q) (x₁ x₂ : Q),
    dist x₁ x₂ ≤ dot s d ∧
    0 < dot s d ∧
    dist (Ref.dup x₁).1 (Ref.dup x₂).1 = dot s d ∧
    dist (Ref.dup x₁).2 (Ref.dup x₂).2 = dot s d) ∧
  -- SVecL1::dup
  (∃ (d s : Env Q) (x₁ x₂ : List Int),
    x₁.length = x₂.length ∧
    ofInt (l1 x₁ x₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (l1 (Ref.dup x₁).1 (Ref.dup x₂).1) = dot s d ∧
    ofInt (l1 (Ref.dup x₁).2 (Ref.dup x₂).2) = dot s d)

/-- Lean computes what Python does on 20 small, large and long inputs. -/
def Statement.dup_sensitivity_tie : Prop :=
  -- SInt::dup
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_dup)
    (List.cons [@Val.int Q 3] sample0)
    [] (nat_lit 364427348696834609379453249)) ∧
  -- SReal::dup
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_dup)
    (List.cons [@Val.real Q (ofInt 3)] sample15)
    [(ofInt 3), (ofInt 0), (ofInt (Int.neg 1) / ofInt 3), (ofInt 2 / ofInt 3), (ofInt 464598858302721315449579035274065517943922), (ofInt 18446744073709551617 / ofInt 3)] (nat_lit 385465393090342717759088952)) ∧
  -- SVecL1::dup
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_dup)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 614475113892837511109215791))

/-- The bound is reached by SInt::div(3, 3) against SInt::div(5, 3); SReal::div(3, 3) against SReal::div(5, 3). -/
def Statement.div_sensitivity_tight : Prop :=
  -- SInt::div
  (∃ (d s : Env Q) (x₁ x₂ n : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 < (ofInt n : Q) ∧
    0 < dot (scaleEnv (1 / ofInt n : Q) s) d ∧
    (Ref.divide x₁ n : Option Q).isSome = true ∧
    Follows (fun r₁ r₂ : Q =>
        dist r₁ r₂ = dot (scaleEnv (1 / ofInt n : Q) s) d
      ) (Ref.divide x₁ n) (Ref.divide x₂ n)) ∧
  -- SReal::div
  (∃ (d s : Env Q) (x₁ x₂ : Q) (n : Int),
    dist x₁ x₂ ≤ dot s d ∧
    0 < (ofInt n : Q) ∧
    0 < dot (scaleEnv (1 / ofInt n : Q) s) d ∧
    (Ref.divideReal x₁ n : Option Q).isSome = true ∧
    Follows (fun r₁ r₂ : Q =>
        dist r₁ r₂ = dot (scaleEnv (1 / ofInt n : Q) s) d
      ) (Ref.divideReal x₁ n) (Ref.divideReal x₂ n))

/-- Lean computes what Python does on 18 small, large and long inputs. -/
def Statement.div_sensitivity_tie : Prop :=
  -- SInt::div
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_div)
    (List.cons [@Val.int Q 3, @Val.int Q 3] sample18)
    [(ofInt 1), (ofInt 1 / ofInt 3), (ofInt (Int.neg 1) / ofInt 2), (ofInt 696898287454081973174368552911098276915883 / ofInt 84327972908386521673), (ofInt 18446744073709551617), (ofInt 1 / ofInt 18446744073709551617)] (nat_lit 156963646712121859662524835)) ∧
  -- SReal::div
  (Sample.Agrees (Prim.action Sample.world Prim.SReal_div)
    (List.cons [@Val.real Q (ofInt 3), @Val.int Q 3] sample19)
    [(ofInt 1), (ofInt 1 / ofInt 9), (ofInt (Int.neg 1) / ofInt 6), (ofInt 1 / ofInt 3), (ofInt 232299429151360657724789517637032758971961 / ofInt 84327972908386521673), (ofInt 18446744073709551617 / ofInt 3), (ofInt 1 / ofInt 55340232221128654851)] (nat_lit 348186696806642006203028123))

/-- The bound is reached by SInt::abs(-3) against SInt::abs(-5). -/
def Statement.abs_sensitivity_tight : Prop :=
  -- SInt::abs
  ∃ (d s : Env Q) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.magnitude x₁) (Ref.magnitude x₂)) = dot s d

/-- Lean computes what Python does on 6 small, large and long inputs. -/
def Statement.abs_sensitivity_tie : Prop :=
  -- SInt::abs
  Sample.Agrees (Prim.action Sample.world Prim.SInt_abs)
    (List.cons [@Val.int Q (Int.neg 3)] sample0)
    [] (nat_lit 30298153986533314538101143)

/-- The bound is reached by SInt::min(0, 9) against SInt::min(3, 8); SInt::max(0, -9) against SInt::max(3, -8). -/
def Statement.extremum_sensitivity_tight : Prop :=
  -- SInt::min
  (∃ (d : Distances Q) (s t : Env Q) (x₁ x₂ y₁ y₂ : Int),
    d.Proper ∧
    ofInt (dist x₁ x₂) ≤ dot s d.each ∧
    ofInt (dist y₁ y₂) ≤ dot t d.each ∧
    0 < dot (maxEnv s t) d.each ∧
    ofInt (dist (Ref.least x₁ y₁) (Ref.least x₂ y₂)) = dot (maxEnv s t) d.each) ∧
  -- SInt::max
  (∃ (d : Distances Q) (s t : Env Q) (x₁ x₂ y₁ y₂ : Int),
    d.Proper ∧
    ofInt (dist x₁ x₂) ≤ dot s d.each ∧
    ofInt (dist y₁ y₂) ≤ dot t d.each ∧
    0 < dot (maxEnv s t) d.each ∧
    ofInt (dist (Ref.greatest x₁ y₁) (Ref.greatest x₂ y₂)) = dot (maxEnv s t) d.each)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.extremum_sensitivity_tie : Prop :=
  -- SInt::min
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_min)
    (List.cons [@Val.int Q 0, @Val.int Q 9] sample12)
    [] (nat_lit 448178918123987601755185237)) ∧
  -- SInt::max
  (Sample.Agrees (Prim.action Sample.world Prim.SInt_max)
    (List.cons [@Val.int Q 0, @Val.int Q (Int.neg 9)] sample12)
    [] (nat_lit 572415759125968972449290563))

/-- The bound is reached by SVec::clamp([-3, 4], 0, 10) against SVec::clamp([20, 4], 0, 10). -/
def Statement.clamp_rowwise_stable_tight : Prop :=
  -- SVec::clamp
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (substituted (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) = dot s d

/-- Lean computes what Python does on 9 small, large and long inputs. -/
def Statement.clamp_rowwise_stable_tie : Prop :=
  -- SVec::clamp
  Sample.Agrees (Prim.action Sample.world Prim.SVec_clamp)
    (List.cons [@Val.ints Q sample20, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 522985907497655045622928187)

/-- The bound is reached by SVec::clamp([-3, 4], 0, 10) against SVec::clamp([20, 4], 0, 10); SBag::clamp([4], 0, 10) against SBag::clamp([4, 20], 0, 10). -/
def Statement.clamp_bounded_tight : Prop :=
  -- SVec::clamp
  (∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (substituted (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) = dot s d) ∧
  -- SBag::clamp
  (∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) = dot s d)

/-- Lean computes what Python does on 18 small, large and long inputs. -/
def Statement.clamp_bounded_tie : Prop :=
  -- SVec::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.SVec_clamp)
    (List.cons [@Val.ints Q sample20, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 522985907497655045622928187)) ∧
  -- SBag::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.SBag_clamp)
    (List.cons [@Val.ints Q sample23, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 197706792642455494439760375))

/-- The bound is reached by SVec::bucketize([5, 30], [10, 20]) against SVec::bucketize([25, 30], [10, 20]). -/
def Statement.map_vals_subst_stable_tight : Prop :=
  -- SVec::bucketize
  ∃ (d s : Env Q) (v₁ v₂ edges : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (substituted (Ref.bucketize v₁ edges) (Ref.bucketize v₂ edges)) = dot s d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.map_vals_subst_stable_tie : Prop :=
  -- SVec::bucketize
  Sample.Agrees (Prim.action Sample.world Prim.SVec_bucketize)
    (List.cons [@Val.ints Q sample24, @Val.ints Q sample25] sample29)
    [] (nat_lit 555995913841891513176581452)

/-- The bound is reached by SVec::histogram([0, 2], 3) against SVec::histogram([1, 2], 3). -/
def Statement.histogram_subst_l1_tight : Prop :=
  -- SVec::histogram
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (bins : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot (scaleEnv 2 s) d ∧
    (Ref.histogram v₁ bins : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot (scaleEnv 2 s) d
      ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.histogram_subst_l1_tie : Prop :=
  -- SVec::histogram
  Sample.Agrees (Prim.action Sample.world Prim.SVec_histogram)
    (List.cons [@Val.ints Q sample30, @Val.int Q 3] sample33)
    [] (nat_lit 38962766826388792047544315)

/-- The bound is reached by SVec::prefix_counts([1, 5], [2, 6]) against SVec::prefix_counts([9, 5], [2, 6]). -/
def Statement.count_le_subst_stable_tight : Prop :=
  -- SVec::prefix_counts
  ∃ (d s : Env Q) (v₁ v₂ candidates : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (linf (Ref.prefixCounts v₁ candidates) (Ref.prefixCounts v₂ candidates)) = dot s d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.count_le_subst_stable_tie : Prop :=
  -- SVec::prefix_counts
  Sample.Agrees (Prim.action Sample.world Prim.SVec_prefix_counts)
    (List.cons [@Val.ints Q sample34, @Val.ints Q sample35] sample29)
    [] (nat_lit 518584699932732386131831043)

/-- The bound is reached by SVec::quantile_scores([0, 0], [5], 1, 4) against SVec::quantile_scores([0, 9], [5], 1, 4). -/
def Statement.quantile_scores_subst_linf_tight : Prop :=
  -- SVec::quantile_scores
  ∃ (d s : Env Q) (v₁ v₂ candidates : List Int) (num den : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 ≤ (ofInt num : Q) ∧
    (ofInt num : Q) ≤ (ofInt den : Q) ∧
    0 < dot (scaleEnv (ofInt den) s) d ∧
    ofInt (linf (Ref.quantileScores v₁ candidates num den) (Ref.quantileScores v₂ candidates num den)) = dot (scaleEnv (ofInt den) s) d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.quantile_scores_subst_linf_tie : Prop :=
  -- SVec::quantile_scores
  Sample.Agrees (Prim.action Sample.world Prim.SVec_quantile_scores)
    (List.cons [@Val.ints Q sample36, @Val.ints Q sample37, @Val.int Q 1, @Val.int Q 4] sample38)
    [] (nat_lit 526685056050446926706100197)

/-- The bound is reached by SVec::count([1, 2]) against SVec::count([1, 3]); SVecBnd::count([1, 2]) against SVecBnd::count([1, 3]). -/
def Statement.length_invariant_tight : Prop :=
  -- SVec::count
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.size v₁) (Ref.size v₂)) = dot [] d) ∧
  -- SVecBnd::count
  (∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot s d ∧
    ofInt (dist (Ref.size v₁) (Ref.size v₂)) = dot [] d)

/-- There is no constant. The hypotheses are met by SVec::len([1, 2]) against SVec::len([1, 3]); SVecL1::len([1, 2]) against SVecL1::len([1, 3]); SVecLInf::len([1, 2]) against SVecLInf::len([1, 3]); SVecL2::len([1, 2]) against SVecL2::len([1, 3]). -/
def Statement.length_invariant_instance : Prop :=
  -- SVec::len
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot s d) ∧
  -- SVecL1::len
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d) ∧
  -- SVecLInf::len
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot s d ∧
    0 < dot s d) ∧
  -- SVecL2::len
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    WithinL2 v₁ v₂ (dot s d) ∧
    0 < dot s d)

/-- Lean computes what Python does on 48 small, large and long inputs. -/
def Statement.length_invariant_tie : Prop :=
  -- SVec::count
  (Sample.Agrees (Prim.action Sample.world Prim.SVec_count)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- SVec::len
  (Sample.Agrees (Prim.action Sample.world Prim.SVec_len)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- SVecBnd::count
  (Sample.Agrees (Prim.action Sample.world Prim.SVecBnd_count)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- SVecL1::len
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_len)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- SVecLInf::len
  (Sample.Agrees (Prim.action Sample.world Prim.SVecLInf_len)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- SVecL2::len
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL2_len)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 40935217634541530783877466))

/-- The bound is reached by SVecBnd::sum([-2, 4]) against SVecBnd::sum([10, 4]). -/
def Statement.sum_clamped_k_subst_diameter_tight : Prop :=
  -- SVecBnd::sum
  ∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot (scaleEnv (ofInt hi - ofInt lo : Q) s) d ∧
    ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) = dot (scaleEnv (ofInt hi - ofInt lo : Q) s) d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.sum_clamped_k_subst_diameter_tie : Prop :=
  -- SVecBnd::sum
  Sample.Agrees (Prim.action Sample.world Prim.SVecBnd_sum)
    (List.cons [@Val.ints Q sample39] sample9)
    [] (nat_lit 473963666347770305744239393)

/-- The bound is reached by SVecBnd::sum_squares([0, -5]) against SVecBnd::sum_squares([5, -5]). -/
def Statement.sum_squares_bounded_k_subst_tight : Prop :=
  -- SVecBnd::sum_squares
  ∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) - max 0 (max (ofInt lo) (0 - ofInt hi)) * max 0 (max (ofInt lo) (0 - ofInt hi)) : Q) s) d ∧
    ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) = dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) - max 0 (max (ofInt lo) (0 - ofInt hi)) * max 0 (max (ofInt lo) (0 - ofInt hi)) : Q) s) d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.sum_squares_bounded_k_subst_tie : Prop :=
  -- SVecBnd::sum_squares
  Sample.Agrees (Prim.action Sample.world Prim.SVecBnd_sum_squares)
    (List.cons [@Val.ints Q sample40] sample9)
    [] (nat_lit 468987202945561840880032122)

/-- The bound is reached by SVecBnd::sum_squared_deviations([1, 1, 1], 3) against SVecBnd::sum_squared_deviations([5, 1, 1], 3). -/
def Statement.sum_squared_deviations_subst_tight : Prop :=
  -- SVecBnd::sum_squared_deviations
  ∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int) (n : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < (ofInt n : Q) ∧
    0 < dot (scaleEnv ((ofInt hi - ofInt lo) * (ofInt hi - ofInt lo) * (ofInt n - 1) / ofInt n : Q) s) d ∧
    (Ref.sumSquaredDeviations v₁ n : Option Q).isSome = true ∧
    Follows (fun r₁ r₂ : Q =>
        dist r₁ r₂ = dot (scaleEnv ((ofInt hi - ofInt lo) * (ofInt hi - ofInt lo) * (ofInt n - 1) / ofInt n : Q) s) d
      ) (Ref.sumSquaredDeviations v₁ n) (Ref.sumSquaredDeviations v₂ n)

/-- Lean computes what Python does on 15 small, large and long inputs. -/
def Statement.sum_squared_deviations_subst_tie : Prop :=
  -- SVecBnd::sum_squared_deviations
  Sample.Agrees (Prim.action Sample.world Prim.SVecBnd_sum_squared_deviations)
    (List.cons [@Val.ints Q sample41, @Val.int Q 3] (List.cons [@Val.ints Q sample42, @Val.int Q 18446744073709551617] sample43))
    [(ofInt 0), (ofInt 8), (ofInt 2734250485977801579175825413617969388490997 / ofInt 2)] (nat_lit 394366329717960009952982974)

/-- The bound is reached by SVecL1::sum([1, 2]) against SVecL1::sum([2, 4]). -/
def Statement.sum_le_sum_absdiff_tight : Prop :=
  -- SVecL1::sum
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.sum_le_sum_absdiff_tie : Prop :=
  -- SVecL1::sum
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_sum)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 547312339103967475896396679)

/-- The bound is reached by SVecL1::prefix_sums([1, 2]) against SVecL1::prefix_sums([2, 4]). -/
def Statement.prefix_sums_l1_linf_tight : Prop :=
  -- SVecL1::prefix_sums
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (linf (Ref.prefixSums v₁) (Ref.prefixSums v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.prefix_sums_l1_linf_tie : Prop :=
  -- SVecL1::prefix_sums
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_prefix_sums)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 79494438395294958093551995)

/-- The bound is reached by SVecL1::chunk_sums([1, 2, 3], 2) against SVecL1::chunk_sums([2, 4, 0], 2). -/
def Statement.chunk_sums_l1_stable_tight : Prop :=
  -- SVecL1::chunk_sums
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (k : Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < (ofInt k : Q) ∧
    0 < dot s d ∧
    (Ref.chunkSums v₁ k : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot s d
      ) (Ref.chunkSums v₁ k) (Ref.chunkSums v₂ k)

/-- Lean computes what Python does on 14 small, large and long inputs. -/
def Statement.chunk_sums_l1_stable_tie : Prop :=
  -- SVecL1::chunk_sums
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_chunk_sums)
    (List.cons [@Val.ints Q sample21, @Val.int Q 2] sample43)
    [] (nat_lit 589048761078724202974647441)

/-- The bound is reached by SVecL1::concat([1, 2], [3]) against SVecL1::concat([1, 4], [2]). -/
def Statement.concat_l1_additive_tight : Prop :=
  -- SVecL1::concat, SVecL1::concat_assign
  ∃ (d s t : Env Q) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length ∧
    ofInt (l1 u₁ u₂) ≤ dot s d ∧
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    ofInt (l1 (Ref.concat u₁ v₁) (Ref.concat u₂ v₂)) = dot (addEnv s t) d

/-- Lean computes what Python does on 20 small, large and long inputs. -/
def Statement.concat_l1_additive_tie : Prop :=
  -- SVecL1::concat
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_concat)
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample44] sample29)
    [] (nat_lit 12477935892009320957867384)) ∧
  -- SVecL1::concat_assign
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_concat_assign)
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample44] sample29)
    [] (nat_lit 610404693844515704268817206))

/-- The bound is reached by SVecL1::add_at([1, 2], 1, 0) against SVecL1::add_at([3, 2], 1, 1). -/
def Statement.add_at_l1_tight : Prop :=
  -- SVecL1::add_at
  ∃ (d s t : Env Q) (v₁ v₂ : List Int) (i y₁ y₂ : Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    ofInt (dist y₁ y₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    (Ref.addAt v₁ i y₁ : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot (addEnv s t) d
      ) (Ref.addAt v₁ i y₁) (Ref.addAt v₂ i y₂)

/-- Lean computes what Python does on 15 small, large and long inputs. -/
def Statement.add_at_l1_tie : Prop :=
  -- SVecL1::add_at
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_add_at)
    (List.cons [@Val.ints Q sample1, @Val.int Q 1, @Val.int Q 0] (List.cons [@Val.ints Q sample42, @Val.int Q 0, @Val.int Q 18446744073709551616] sample45))
    [] (nat_lit 238665885103713108574654246)

/-- The bound is reached by SVecL1::get([1, 2], 1) against SVecL1::get([1, 5], 1); SVecLInf::get([1, 2], 1) against SVecLInf::get([1, 5], 1). -/
def Statement.get_sensitivity_tight : Prop :=
  -- SVecL1::get
  (∃ (d s : Env Q) (v₁ v₂ : List Int) (i : Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    (Ref.getAt v₁ i : Option Int).isSome = true ∧
    Follows (fun r₁ r₂ : Int =>
        ofInt (dist r₁ r₂) = dot s d
      ) (Ref.getAt v₁ i) (Ref.getAt v₂ i)) ∧
  -- SVecLInf::get
  (∃ (d s : Env Q) (v₁ v₂ : List Int) (i : Int),
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    (Ref.getAt v₁ i : Option Int).isSome = true ∧
    Follows (fun r₁ r₂ : Int =>
        ofInt (dist r₁ r₂) = dot s d
      ) (Ref.getAt v₁ i) (Ref.getAt v₂ i))

/-- Lean computes what Python does on 28 small, large and long inputs. -/
def Statement.get_sensitivity_tie : Prop :=
  -- SVecL1::get
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_get)
    (List.cons [@Val.ints Q sample1, @Val.int Q 1] sample43)
    [] (nat_lit 110895312600541975800387795)) ∧
  -- SVecLInf::get
  (Sample.Agrees (Prim.action Sample.world Prim.SVecLInf_get)
    (List.cons [@Val.ints Q sample1, @Val.int Q 1] sample43)
    [] (nat_lit 110895312600541975800387795))

/-- The bound is reached by SVecL1::add([1, 2], [1, 3]) against SVecL1::add([2, 4], [1, 5]); SVecL1::sub([1, 2], [1, 3]) against SVecL1::sub([2, 4], [1, 0]). -/
def Statement.entrywise_l1_tight : Prop :=
  -- SVecL1::add
  (∃ (d s t : Env Q) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length ∧
    ofInt (l1 u₁ u₂) ≤ dot s d ∧
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    (Ref.addVectors u₁ v₁ : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot (addEnv s t) d
      ) (Ref.addVectors u₁ v₁) (Ref.addVectors u₂ v₂)) ∧
  -- SVecL1::sub
  (∃ (d s t : Env Q) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length ∧
    ofInt (l1 u₁ u₂) ≤ dot s d ∧
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot t d ∧
    0 < dot (addEnv s t) d ∧
    (Ref.subVectors u₁ v₁ : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot (addEnv s t) d
      ) (Ref.subVectors u₁ v₁) (Ref.subVectors u₂ v₂))

/-- Lean computes what Python does on 22 small, large and long inputs. -/
def Statement.entrywise_l1_tie : Prop :=
  -- SVecL1::add
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_add)
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample46] sample47)
    [] (nat_lit 229891867837682241913362890)) ∧
  -- SVecL1::sub
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_sub)
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample46] sample47)
    [] (nat_lit 106600060928888807550130029))

/-- The bound is reached by SVecL1::offset([1, 2], [7, -7]) against SVecL1::offset([2, 4], [7, -7]); SVecL1::clamp([1, 2, 20], 0, 10) against SVecL1::clamp([2, 4, 20], 0, 10); SVecL1::abs([1, -2]) against SVecL1::abs([2, -4]). -/
def Statement.each_entry_l1_tight : Prop :=
  -- SVecL1::offset
  (∃ (d s : Env Q) (v₁ v₂ shift : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    (Ref.addVectors v₁ shift : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot s d
      ) (Ref.addVectors v₁ shift) (Ref.addVectors v₂ shift)) ∧
  -- SVecL1::clamp
  (∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (l1 (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) = dot s d) ∧
  -- SVecL1::abs
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (l1 (Ref.magnitudes v₁) (Ref.magnitudes v₂)) = dot s d)

/-- Lean computes what Python does on 28 small, large and long inputs. -/
def Statement.each_entry_l1_tie : Prop :=
  -- SVecL1::offset
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_offset)
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample48] sample47)
    [] (nat_lit 432151064433548931097312271)) ∧
  -- SVecL1::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_clamp)
    (List.cons [@Val.ints Q sample49, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 490158607499006422178848983)) ∧
  -- SVecL1::abs
  (Sample.Agrees (Prim.action Sample.world Prim.SVecL1_abs)
    (List.cons [@Val.ints Q sample50] sample9)
    [] (nat_lit 119026981112991709132932999))

/-- The bound is reached by SVecL1::to_linf([1, 2]) against SVecL1::to_linf([1, 5]). -/
def Statement.to_linf_stable_tight : Prop :=
  -- SVecL1::to_linf
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (linf (Ref.sameVector v₁) (Ref.sameVector v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.to_linf_stable_tie : Prop :=
  -- SVecL1::to_linf
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_to_linf)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 400376788673776180287349212)

/-- The bound is reached by SVecLInf::push([1, 2], 0) against SVecLInf::push([2, 2], 3). -/
def Statement.push_linf_tight : Prop :=
  -- SVecLInf::push
  ∃ (d : Distances Q) (s t : Env Q) (v₁ v₂ : List Int) (x₁ x₂ : Int),
    d.Proper ∧
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot s d.each ∧
    ofInt (dist x₁ x₂) ≤ dot t d.each ∧
    0 < dot (maxEnv s t) d.each ∧
    ofInt (linf (Ref.push v₁ x₁) (Ref.push v₂ x₂)) = dot (maxEnv s t) d.each

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.push_linf_tie : Prop :=
  -- SVecLInf::push
  Sample.Agrees (Prim.action Sample.world Prim.SVecLInf_push)
    (List.cons [@Val.ints Q sample1, @Val.int Q 0] sample51)
    [] (nat_lit 496411509743607990144456777)

/-- The bound is reached by SVecL1::to_l2([1, 2]) against SVecL1::to_l2([1, 5]). -/
def Statement.to_l2_stable_tight : Prop :=
  -- SVecL1::to_l2
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (squaredL2 (Ref.sameVector v₁) (Ref.sameVector v₂)) = dot s d * dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.to_l2_stable_tie : Prop :=
  -- SVecL1::to_l2
  Sample.Agrees (Prim.action Sample.world Prim.SVecL1_to_l2)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 400376788673776180287349212)

/-- The bound is reached by SVec::histogram_l2([0, 2], 3) against SVec::histogram_l2([1, 2], 3), to within a millionth. -/
def Statement.histogram_subst_l2_tight : Prop :=
  -- SVec::histogram_l2
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (bins : Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot (scaleEnv (1414214 / 1000000 : Q) s) d ∧
    (Ref.histogram v₁ bins : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ¬WithinL2 r₁ r₂ (999999 / 1000000 * dot (scaleEnv (1414214 / 1000000 : Q) s) d)
      ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.histogram_subst_l2_tie : Prop :=
  -- SVec::histogram_l2
  Sample.Agrees (Prim.action Sample.world Prim.SVec_histogram_l2)
    (List.cons [@Val.ints Q sample30, @Val.int Q 3] sample33)
    [] (nat_lit 38962766826388792047544315)

/-- The bound is reached by SVecL2::add([0, 0], [1, 1]) against SVecL2::add([3, 4], [7, 9]). -/
def Statement.add_l2_tight : Prop :=
  -- SVecL2::add
  ∃ (d s t : Env Q) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length ∧
    WithinL2 u₁ u₂ (dot s d) ∧
    v₁.length = v₂.length ∧
    WithinL2 v₁ v₂ (dot t d) ∧
    0 < dot (addEnv s t) d ∧
    (Ref.addVectors u₁ v₁ : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (squaredL2 r₁ r₂) = dot (addEnv s t) d * dot (addEnv s t) d
      ) (Ref.addVectors u₁ v₁) (Ref.addVectors u₂ v₂)

/-- Lean computes what Python does on 11 small, large and long inputs. -/
def Statement.add_l2_tie : Prop :=
  -- SVecL2::add
  Sample.Agrees (Prim.action Sample.world Prim.SVecL2_add)
    (List.cons [@Val.ints Q sample36, @Val.ints Q sample52] sample47)
    [] (nat_lit 104156924080520117552931903)

/-- The bound is reached by SVecL2::concat([0, 0], [1]) against SVecL2::concat([3, 4], [1]). -/
def Statement.concat_l2_tight : Prop :=
  -- SVecL2::concat
  ∃ (d s t : Env Q) (u₁ u₂ v₁ v₂ : List Int),
    u₁.length = u₂.length ∧
    WithinL2 u₁ u₂ (dot s d) ∧
    v₁.length = v₂.length ∧
    WithinL2 v₁ v₂ (dot t d) ∧
    0 < dot (addEnv s t) d ∧
    ofInt (squaredL2 (Ref.concat u₁ v₁) (Ref.concat u₂ v₂)) = dot (addEnv s t) d * dot (addEnv s t) d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.concat_l2_tie : Prop :=
  -- SVecL2::concat
  Sample.Agrees (Prim.action Sample.world Prim.SVecL2_concat)
    (List.cons [@Val.ints Q sample36, @Val.ints Q sample42] sample29)
    [] (nat_lit 479607071853867885851832295)

/-- The bound is reached by SVec::to_bag([1, 2]) against SVec::to_bag([1, 3]). -/
def Statement.to_bag_stable_tight : Prop :=
  -- SVec::to_bag
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot (scaleEnv 2 s) d ∧
    ofInt (addedOrRemoved (Ref.toBag v₁) (Ref.toBag v₂)) = dot (scaleEnv 2 s) d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.to_bag_stable_tie : Prop :=
  -- SVec::to_bag
  Sample.Agrees (Prim.action Sample.world Prim.SVec_to_bag)
    (List.cons [@Val.ints Q sample1] sample9)
    [] (nat_lit 400376788673776180287349212)

/-- The bound is reached by SBag::count([1]) against SBag::count([1, 2]); SBagBnd::count([1]) against SBagBnd::count([1, 2]). -/
def Statement.bag_count_stable_tight : Prop :=
  -- SBag::count
  (∃ (d s : Env Q) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.size v₁) (Ref.size v₂)) = dot s d) ∧
  -- SBagBnd::count
  (∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot s d ∧
    ofInt (dist (Ref.size v₁) (Ref.size v₂)) = dot s d)

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.bag_count_stable_tie : Prop :=
  -- SBag::count
  (Sample.Agrees (Prim.action Sample.world Prim.SBag_count)
    (List.cons [@Val.ints Q sample42] sample9)
    [] (nat_lit 513928102519519517265587590)) ∧
  -- SBagBnd::count
  (Sample.Agrees (Prim.action Sample.world Prim.SBagBnd_count)
    (List.cons [@Val.ints Q sample42] sample9)
    [] (nat_lit 513928102519519517265587590))

/-- The bound is reached by SBag::count_distinct([1, 1]) against SBag::count_distinct([1, 2, 1]). -/
def Statement.count_distinct_stable_tight : Prop :=
  -- SBag::count_distinct
  ∃ (d s : Env Q) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.countDistinct v₁) (Ref.countDistinct v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.count_distinct_stable_tie : Prop :=
  -- SBag::count_distinct
  Sample.Agrees (Prim.action Sample.world Prim.SBag_count_distinct)
    (List.cons [@Val.ints Q sample52] sample9)
    [] (nat_lit 189427908655761917696440978)

/-- The bound is reached by SBag::histogram([0], 3) against SBag::histogram([0, 2], 3). -/
def Statement.bag_histogram_l1_tight : Prop :=
  -- SBag::histogram
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (bins : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    (Ref.histogram v₁ bins : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot s d
      ) (Ref.histogram v₁ bins) (Ref.histogram v₂ bins)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.bag_histogram_l1_tie : Prop :=
  -- SBag::histogram
  Sample.Agrees (Prim.action Sample.world Prim.SBag_histogram)
    (List.cons [@Val.ints Q sample53, @Val.int Q 3] sample33)
    [] (nat_lit 562643760639294538275655423)

/-- The bound is reached by SBag::bucketize([5], [10, 20]) against SBag::bucketize([5, 25], [10, 20]). -/
def Statement.bag_map_stable_tight : Prop :=
  -- SBag::bucketize
  ∃ (d s : Env Q) (v₁ v₂ edges : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.bucketize v₁ edges) (Ref.bucketize v₂ edges)) = dot s d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.bag_map_stable_tie : Prop :=
  -- SBag::bucketize
  Sample.Agrees (Prim.action Sample.world Prim.SBag_bucketize)
    (List.cons [@Val.ints Q sample37, @Val.ints Q sample25] sample29)
    [] (nat_lit 280516348068861272296667029)

/-- The bound is reached by SBag::filter_range([20], 0, 10) against SBag::filter_range([20, 5], 0, 10). -/
def Statement.bag_filter_stable_tight : Prop :=
  -- SBag::filter_range
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.filterRange v₁ lo hi) (Ref.filterRange v₂ lo hi)) = dot s d

/-- Lean computes what Python does on 9 small, large and long inputs. -/
def Statement.bag_filter_stable_tie : Prop :=
  -- SBag::filter_range
  Sample.Agrees (Prim.action Sample.world Prim.SBag_filter_range)
    (List.cons [@Val.ints Q sample54, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 293481064885726600554603854)

/-- The bound is reached by SBag::clamp([4], 0, 10) against SBag::clamp([4, 20], 0, 10). -/
def Statement.bag_clamp_stable_tight : Prop :=
  -- SBag::clamp
  ∃ (d s : Env Q) (v₁ v₂ : List Int) (lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.clampRows v₁ lo hi) (Ref.clampRows v₂ lo hi)) = dot s d

/-- Lean computes what Python does on 9 small, large and long inputs. -/
def Statement.bag_clamp_stable_tie : Prop :=
  -- SBag::clamp
  Sample.Agrees (Prim.action Sample.world Prim.SBag_clamp)
    (List.cons [@Val.ints Q sample23, @Val.int Q 0, @Val.int Q 10] sample22)
    [] (nat_lit 197706792642455494439760375)

/-- The bound is reached by SBag::quantile_scores([0], [5], 1, 4) against SBag::quantile_scores([0, 0], [5], 1, 4). -/
def Statement.bag_quantile_scores_linf_tight : Prop :=
  -- SBag::quantile_scores
  ∃ (d s : Env Q) (v₁ v₂ candidates : List Int) (num den : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 ≤ (ofInt num : Q) ∧
    (ofInt num : Q) ≤ (ofInt den : Q) ∧
    0 < dot (scaleEnv (max (ofInt num) (ofInt den - ofInt num) : Q) s) d ∧
    ofInt (linf (Ref.quantileScores v₁ candidates num den) (Ref.quantileScores v₂ candidates num den)) = dot (scaleEnv (max (ofInt num) (ofInt den - ofInt num) : Q) s) d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.bag_quantile_scores_linf_tie : Prop :=
  -- SBag::quantile_scores
  Sample.Agrees (Prim.action Sample.world Prim.SBag_quantile_scores)
    (List.cons [@Val.ints Q sample53, @Val.ints Q sample37, @Val.int Q 1, @Val.int Q 4] sample38)
    [] (nat_lit 312323571169361220195530732)

/-- The bound is reached by SBagBnd::sum([4]) against SBagBnd::sum([4, -10]). -/
def Statement.bag_sum_bounded_tight : Prop :=
  -- SBagBnd::sum
  ∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : Q) s) d ∧
    ofInt (dist (Ref.sum v₁) (Ref.sum v₂)) = dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : Q) s) d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.bag_sum_bounded_tie : Prop :=
  -- SBagBnd::sum
  Sample.Agrees (Prim.action Sample.world Prim.SBagBnd_sum)
    (List.cons [@Val.ints Q sample23] sample9)
    [] (nat_lit 26140549802873565316377616)

/-- The bound is reached by SBagBnd::sum_squares([4]) against SBagBnd::sum_squares([4, -10]). -/
def Statement.bag_sum_squares_bounded_tight : Prop :=
  -- SBagBnd::sum_squares
  ∃ (d s : Env Q) (lo hi : Int) (v₁ v₂ : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    lo ≤ hi ∧
    Between lo hi v₁ ∧
    Between lo hi v₂ ∧
    0 < dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) : Q) s) d ∧
    ofInt (dist (Ref.sumSquares v₁) (Ref.sumSquares v₂)) = dot (scaleEnv (max (ofInt lo * ofInt lo) (ofInt hi * ofInt hi) : Q) s) d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.bag_sum_squares_bounded_tie : Prop :=
  -- SBagBnd::sum_squares
  Sample.Agrees (Prim.action Sample.world Prim.SBagBnd_sum_squares)
    (List.cons [@Val.ints Q sample23] sample9)
    [] (nat_lit 141165472310797476744966531)

/-- The bound is reached by STable::filter(([1, 7],), [2]) against STable::filter(([1, 7], [2, 7]), [2]); SBag::filter([1], [2]) against SBag::filter([1, 2], [2]). -/
def Statement.filter_stable_tight : Prop :=
  -- STable::filter
  (∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.filterRows fs v₁ captured) (Ref.filterRows fs v₂ captured)) = dot s d) ∧
  -- SBag::filter
  (∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.filterNumbers fs v₁ captured) (Ref.filterNumbers fs v₂ captured)) = dot s d)

/-- Lean computes what Python does on 20 small, large and long inputs. -/
def Statement.filter_stable_tie : Prop :=
  -- STable::filter
  (Sample.Agrees (Prim.action Sample.world (Prim.STable_filter [(RowExpr.binary RowOp.le (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.table Q sample55, @Val.ints Q sample56] sample66)
    [] (nat_lit 48498537614988075229068994)) ∧
  -- SBag::filter
  (Sample.Agrees (Prim.action Sample.world (Prim.SBag_filter [(RowExpr.binary RowOp.le (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.ints Q sample42, @Val.ints Q sample56] sample29)
    [] (nat_lit 165242419751897085386561970))

/-- The bound is reached by SUsers::filter(([1, 7], [3, 7]), [2]) against SUsers::filter(([2, 5], [1, 7], [2, 6], [3, 7]), [2]). -/
def Statement.filter_people_stable_tight : Prop :=
  -- SUsers::filter
  ∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (peopleApart v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (peopleApart (Ref.filterRows fs v₁ captured) (Ref.filterRows fs v₂ captured)) = dot s d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.filter_people_stable_tie : Prop :=
  -- SUsers::filter
  Sample.Agrees (Prim.action Sample.world (Prim.SUsers_filter [(RowExpr.binary RowOp.le (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.table Q sample67, @Val.ints Q sample56] sample66)
    [] (nat_lit 79137060364239359782788161)

/-- The bound is reached by STable::map(([1, 7],), [2]) against STable::map(([1, 7], [2, 7]), [2]); SBag::map([1], [2]) against SBag::map([1, 2], [2]); SVec::map([1, 2], [2]) against SVec::map([1, 3], [2]). -/
def Statement.map_stable_tight : Prop :=
  -- STable::map
  (∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.mapRows fs v₁ captured) (Ref.mapRows fs v₂ captured)) = dot s d) ∧
  -- SBag::map
  (∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (addedOrRemoved (Ref.mapNumbers fs v₁ captured) (Ref.mapNumbers fs v₂ captured)) = dot s d) ∧
  -- SVec::map
  (∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ captured : List Int),
    v₁.length = v₂.length ∧
    ofInt (substituted v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (substituted (Ref.mapNumbers fs v₁ captured) (Ref.mapNumbers fs v₂ captured)) = dot s d)

/-- Lean computes what Python does on 30 small, large and long inputs. -/
def Statement.map_stable_tie : Prop :=
  -- STable::map
  (Sample.Agrees (Prim.action Sample.world (Prim.STable_map [(RowExpr.binary RowOp.mul (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.table Q sample55, @Val.ints Q sample56] sample66)
    [] (nat_lit 24025330111439537764034292)) ∧
  -- SBag::map
  (Sample.Agrees (Prim.action Sample.world (Prim.SBag_map [(RowExpr.binary RowOp.mul (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.ints Q sample42, @Val.ints Q sample56] sample29)
    [] (nat_lit 26229707959724136486128402)) ∧
  -- SVec::map
  (Sample.Agrees (Prim.action Sample.world (Prim.SVec_map [(RowExpr.binary RowOp.mul (RowExpr.captured (nat_lit 0)) (RowExpr.field (nat_lit 0)))]))
    (List.cons [@Val.ints Q sample1, @Val.ints Q sample56] sample29)
    [] (nat_lit 98916776507069656607348251))

/-- The bound is reached by STable::count(([1, 7],)) against STable::count(([1, 7], [1, 7])). -/
def Statement.count_rows_stable_tight : Prop :=
  -- STable::count
  ∃ (d s : Env Q) (v₁ v₂ : Table),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.countRows v₁) (Ref.countRows v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.count_rows_stable_tie : Prop :=
  -- STable::count
  Sample.Agrees (Prim.action Sample.world Prim.STable_count)
    (List.cons [@Val.table Q sample55] sample68)
    [] (nat_lit 513928102519519517265587590)

/-- The bound is reached by STable::sum_by(([0, 2],), [0], 3, -9, 4) against STable::sum_by(([0, 2], [2, -20]), [0], 3, -9, 4). -/
def Statement.sum_by_l1_tight : Prop :=
  -- STable::sum_by
  ∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int) (groups lo hi : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    (ofInt lo : Q) ≤ (ofInt hi : Q) ∧
    0 < dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : Q) s) d ∧
    (Ref.sumBy fs v₁ captured groups lo hi : Option (List Int)).isSome = true ∧
    Follows (fun r₁ r₂ : List Int =>
        ofInt (l1 r₁ r₂) = dot (scaleEnv (max (max (ofInt lo) (0 - ofInt lo)) (max (ofInt hi) (0 - ofInt hi)) : Q) s) d
      ) (Ref.sumBy fs v₁ captured groups lo hi) (Ref.sumBy fs v₂ captured groups lo hi)

/-- Lean computes what Python does on 15 small, large and long inputs. -/
def Statement.sum_by_l1_tie : Prop :=
  -- STable::sum_by
  Sample.Agrees (Prim.action Sample.world (Prim.STable_sum_by [(RowExpr.field (nat_lit 0)), (RowExpr.binary RowOp.add (RowExpr.field (nat_lit 1)) (RowExpr.captured (nat_lit 0)))]))
    (List.cons [@Val.table Q sample69, @Val.ints Q sample53, @Val.int Q 3, @Val.int Q (Int.neg 9), @Val.int Q 4] (List.cons [@Val.table Q sample70, @Val.ints Q sample53, @Val.int Q 1, @Val.int Q (Int.neg 18446744073709551616), @Val.int Q 0] sample73))
    [] (nat_lit 43211180249855868891509953)

/-- The bound is reached by STable::clipped_sum(([1, 2],), [0], 5) against STable::clipped_sum(([1, 2], [-6, 8]), [0], 5). -/
def Statement.clipped_sum_l2_tight : Prop :=
  -- STable::clipped_sum
  ∃ (d s : Env Q) (fs : List RowFunction) (v₁ v₂ : Table) (captured : List Int) (c : Int),
    ofInt (addedOrRemoved v₁ v₂) ≤ dot s d ∧
    0 ≤ (ofInt c : Q) ∧
    0 < dot (scaleEnv (ofInt c) s) d ∧
    ofInt (squaredL2 (Ref.clippedSum fs v₁ captured c) (Ref.clippedSum fs v₂ captured c)) = dot (scaleEnv (ofInt c) s) d * dot (scaleEnv (ofInt c) s) d

/-- Lean computes what Python does on 10 small, large and long inputs. -/
def Statement.clipped_sum_l2_tie : Prop :=
  -- STable::clipped_sum
  Sample.Agrees (Prim.action Sample.world (Prim.STable_clipped_sum [(RowExpr.field (nat_lit 0)), (RowExpr.binary RowOp.add (RowExpr.field (nat_lit 1)) (RowExpr.captured (nat_lit 0)))]))
    (List.cons [@Val.table Q sample74, @Val.ints Q sample53, @Val.int Q 5] sample75)
    [] (nat_lit 266639056492542760731381889)

/-- The bound is reached by SUsers::count_users(([1, 7],)) against SUsers::count_users(([2, 5], [1, 7], [2, 6])). -/
def Statement.count_people_stable_tight : Prop :=
  -- SUsers::count_users
  ∃ (d s : Env Q) (v₁ v₂ : Table),
    ofInt (peopleApart v₁ v₂) ≤ dot s d ∧
    0 < dot s d ∧
    ofInt (dist (Ref.countPeople v₁) (Ref.countPeople v₂)) = dot s d

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.count_people_stable_tie : Prop :=
  -- SUsers::count_users
  Sample.Agrees (Prim.action Sample.world Prim.SUsers_count_users)
    (List.cons [@Val.table Q sample55] sample68)
    [] (nat_lit 212685947513353768558595643)

/-- The bound is reached by SUsers::truncate(([1, 7],), 2) against SUsers::truncate(([2, 5], [1, 7], [2, 6], [2, 4]), 2). -/
def Statement.truncate_stable_tight : Prop :=
  -- SUsers::truncate
  ∃ (d s : Env Q) (v₁ v₂ : Table) (k : Int),
    ofInt (peopleApart v₁ v₂) ≤ dot s d ∧
    0 ≤ (ofInt k : Q) ∧
    0 < dot (scaleEnv (ofInt k) s) d ∧
    ofInt (addedOrRemoved (Ref.truncate v₁ k) (Ref.truncate v₂ k)) = dot (scaleEnv (ofInt k) s) d

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.truncate_stable_tie : Prop :=
  -- SUsers::truncate
  Sample.Agrees (Prim.action Sample.world Prim.SUsers_truncate)
    (List.cons [@Val.table Q sample55, @Val.int Q 2] sample76)
    [] (nat_lit 110473898415324244403218168)

/-- The bound is reached by laplace_release_x(0, 500000, 10, 42) against laplace_release_x(5, 500000, 10, 42); laplace_release_vec_x([0, 0], 500000, 10, 42) against laplace_release_vec_x([2, -3], 500000, 10, 42). -/
def Statement.laplace_calibration_tight : Prop :=
  -- laplace_release_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ eps scale seed : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    ofInt (dist v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ eps ∧
    0 < (ofInt scale : Q) ∧
    1000000 * sens ≤ (ofInt eps : Q) * (ofInt scale : Q) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    1000000 * loss .eps (Ref.laplace w₁ now source v₁ eps scale seed).draws (Ref.laplace w₂ now source v₂ eps scale seed).draws = (ofInt eps) * Currency.eps.rate d.most) ∧
  -- laplace_release_vec_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ : List Int) (eps scale seed : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    v₁.length = v₂.length ∧
    ofInt (l1 v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ eps ∧
    0 < (ofInt scale : Q) ∧
    1000000 * sens ≤ (ofInt eps : Q) * (ofInt scale : Q) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    1000000 * loss .eps (Ref.laplaceVec w₁ now source v₁ eps scale seed).draws (Ref.laplaceVec w₂ now source v₂ eps scale seed).draws = (ofInt eps) * Currency.eps.rate d.most)

/-- Lean computes what Python does on 17 small, large and long inputs. -/
def Statement.laplace_calibration_tie : Prop :=
  -- laplace_release_x
  (Sample.Agrees (Prim.action Sample.world (Prim.laplace_release_x (nat_lit 1)))
    (List.cons [@Val.int Q 0, @Val.int Q 500000, @Val.int Q 10, @Val.int Q 42] sample77)
    [] (nat_lit 252969029098575328071526378)) ∧
  -- laplace_release_vec_x
  (Sample.Agrees (Prim.action Sample.world (Prim.laplace_release_vec_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample36, @Val.int Q 500000, @Val.int Q 10, @Val.int Q 42] sample78)
    [] (nat_lit 392299215847978886983335412))

/-- The bound is reached by select_max_x([0, 4, 1], 1000000, 10) against select_max_x([5, 2, 1], 1000000, 10); select_min_x([0, 4, 1], 1000000, 10) against select_min_x([5, 2, 1], 1000000, 10). -/
def Statement.selection_calibration_tight : Prop :=
  -- select_max_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ : List Int) (eps scale : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ eps ∧
    0 < (ofInt scale : Q) ∧
    2000000 * sens ≤ (ofInt eps : Q) * (ofInt scale : Q) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    (Ref.selectMax w₁ now source v₁ eps scale : Option (Released Int)).isSome = true ∧
    Follows (fun r₁ r₂ : Released Int =>
        1000000 * loss .eps r₁.draws r₂.draws = (ofInt eps) * Currency.eps.rate d.most
      ) (Ref.selectMax w₁ now source v₁ eps scale) (Ref.selectMax w₂ now source v₂ eps scale)) ∧
  -- select_min_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ : List Int) (eps scale : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ eps ∧
    0 < (ofInt scale : Q) ∧
    2000000 * sens ≤ (ofInt eps : Q) * (ofInt scale : Q) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    (Ref.selectMin w₁ now source v₁ eps scale : Option (Released Int)).isSome = true ∧
    Follows (fun r₁ r₂ : Released Int =>
        1000000 * loss .eps r₁.draws r₂.draws = (ofInt eps) * Currency.eps.rate d.most
      ) (Ref.selectMin w₁ now source v₁ eps scale) (Ref.selectMin w₂ now source v₂ eps scale))

/-- Lean computes what Python does on 22 small, large and long inputs. -/
def Statement.selection_calibration_tie : Prop :=
  -- select_max_x
  (Sample.Agrees (Prim.action Sample.world (Prim.select_max_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample79, @Val.int Q 1000000, @Val.int Q 10] sample80)
    [] (nat_lit 128629910159256600126892091)) ∧
  -- select_min_x
  (Sample.Agrees (Prim.action Sample.world (Prim.select_min_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample79, @Val.int Q 1000000, @Val.int Q 10] sample80)
    [] (nat_lit 436543795458840148669170976))

/-- The bound is reached by above_threshold_x([0, 4, 1], 3, 1000000, 10) against above_threshold_x([5, 2, 1], 3, 1000000, 10). -/
def Statement.above_threshold_calibration_tight : Prop :=
  -- above_threshold_x
  ∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ : List Int) (threshold eps scale : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    v₁.length = v₂.length ∧
    ofInt (linf v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ eps ∧
    0 < (ofInt scale : Q) ∧
    2000000 * sens ≤ (ofInt eps : Q) * (ofInt scale : Q) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    1000000 * loss .eps (Ref.aboveThreshold w₁ now source v₁ threshold eps scale).draws (Ref.aboveThreshold w₂ now source v₂ threshold eps scale).draws = (ofInt eps) * Currency.eps.rate d.most

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.above_threshold_calibration_tie : Prop :=
  -- above_threshold_x
  Sample.Agrees (Prim.action Sample.world (Prim.above_threshold_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample79, @Val.int Q 3, @Val.int Q 1000000, @Val.int Q 10] sample81)
    [] (nat_lit 490393771523925946175655877)

/-- The bound is reached by gaussian_release_x(0, 125000, 10) against gaussian_release_x(5, 125000, 10); gaussian_release_vec_x([0, 0], 125000, 10) against gaussian_release_vec_x([3, -4], 125000, 10). -/
def Statement.gaussian_calibration_tight : Prop :=
  -- gaussian_release_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ rho scale : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    ofInt (dist v₁ v₂) ≤ dot (scaleEnv sens (sourceEnv source)) d.each ∧
    0 ≤ rho ∧
    0 < (ofInt scale : Q) ∧
    1000000 * (sens * sens) ≤ 2 * (ofInt rho : Q) * ((ofInt scale : Q) * (ofInt scale : Q)) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    1000000 * loss .rho (Ref.noisy .gaussian w₁ now source v₁ rho scale).draws (Ref.noisy .gaussian w₂ now source v₂ rho scale).draws = (ofInt rho) * Currency.rho.rate d.most) ∧
  -- gaussian_release_vec_x
  (∃ (d : Distances Q) (w₁ w₂ : World) (now : Clock) (source : Nat) (sens : Q) (v₁ v₂ : List Int) (rho scale : Int),
    d.Proper ∧
    Neighbours d.each w₁ w₂ ∧
    v₁.length = v₂.length ∧
    WithinL2 v₁ v₂ (dot (scaleEnv sens (sourceEnv source)) d.each) ∧
    0 ≤ rho ∧
    0 < (ofInt scale : Q) ∧
    1000000 * (sens * sens) ≤ 2 * (ofInt rho : Q) * ((ofInt scale : Q) * (ofInt scale : Q)) ∧
    0 < dot (scaleEnv sens (sourceEnv source)) d.each ∧
    1000000 * loss .rho (Ref.noisyVec .gaussian w₁ now source v₁ rho scale).draws (Ref.noisyVec .gaussian w₂ now source v₂ rho scale).draws = (ofInt rho) * Currency.rho.rate d.most)

/-- Lean computes what Python does on 17 small, large and long inputs. -/
def Statement.gaussian_calibration_tie : Prop :=
  -- gaussian_release_x
  (Sample.Agrees (Prim.action Sample.world (Prim.gaussian_release_x (nat_lit 1)))
    (List.cons [@Val.int Q 0, @Val.int Q 125000, @Val.int Q 10] sample82)
    [] (nat_lit 396911703085144079084760408)) ∧
  -- gaussian_release_vec_x
  (Sample.Agrees (Prim.action Sample.world (Prim.gaussian_release_vec_x (nat_lit 1)))
    (List.cons [@Val.ints Q sample36, @Val.int Q 125000, @Val.int Q 10] sample83)
    [] (nat_lit 293195319025082299922694347))

/-- There is no constant. The hypotheses are met by release_insensitive(7). -/
def Statement.release_insensitive_equal_instance : Prop :=
  -- release_insensitive
  ∃ (d : Env Q) (x₁ x₂ : Int),
    ofInt (dist x₁ x₂) ≤ dot [] d

/-- Lean computes what Python does on 6 small, large and long inputs. -/
def Statement.release_insensitive_equal_tie : Prop :=
  -- release_insensitive
  Sample.Agrees (Prim.action Sample.world Prim.release_insensitive)
    (List.cons [@Val.int Q 7] sample0)
    [] (nat_lit 499896367329115258892729085)

/-- There is no constant. The hypotheses are met by Budget::split(1000000, 250000); RhoBudget::split(1000000, 250000). -/
def Statement.split_conserves_instance : Prop :=
  -- Budget::split
  (∃ (d : Distances Q) (eps k : Int),
    d.Proper ∧
    0 ≤ eps ∧
    0 ≤ (ofInt k : Q) ∧
    (ofInt k : Q) ≤ (ofInt eps : Q)) ∧
  -- RhoBudget::split
  (∃ (d : Distances Q) (rho k : Int),
    d.Proper ∧
    0 ≤ rho ∧
    0 ≤ (ofInt k : Q) ∧
    (ofInt k : Q) ≤ (ofInt rho : Q))

/-- Lean computes what Python does on 16 small, large and long inputs. -/
def Statement.split_conserves_tie : Prop :=
  -- Budget::split
  (Sample.Agrees (Prim.action Sample.world Prim.Budget_split)
    (List.cons [@Val.int Q 1000000, @Val.int Q 250000] sample12)
    [] (nat_lit 53465703285372105355971973)) ∧
  -- RhoBudget::split
  (Sample.Agrees (Prim.action Sample.world Prim.RhoBudget_split)
    (List.cons [@Val.int Q 1000000, @Val.int Q 250000] sample12)
    [] (nat_lit 53465703285372105355971973))

/-- There is no constant. The hypotheses are met by Budget::spend(1000000); RhoBudget::spend(1000000). -/
def Statement.spend_discards_instance : Prop :=
  -- Budget::spend
  (∃ (d : Distances Q) (eps : Int),
    d.Proper ∧
    0 ≤ eps) ∧
  -- RhoBudget::spend
  (∃ (d : Distances Q) (rho : Int),
    d.Proper ∧
    0 ≤ rho)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.spend_discards_tie : Prop :=
  -- Budget::spend
  (Sample.Agrees (Prim.action Sample.world Prim.Budget_spend)
    (List.cons [@Val.int Q 1000000] sample0)
    [] (nat_lit 593742753011439345147658145)) ∧
  -- RhoBudget::spend
  (Sample.Agrees (Prim.action Sample.world Prim.RhoBudget_spend)
    (List.cons [@Val.int Q 1000000] sample0)
    [] (nat_lit 593742753011439345147658145))

/-- There is no constant. The hypotheses are met by Budget::eps(1000000); RhoBudget::rho(1000000). -/
def Statement.amount_keeps_instance : Prop :=
  -- Budget::eps
  (∃ (d : Distances Q) (eps : Int),
    d.Proper ∧
    0 ≤ eps) ∧
  -- RhoBudget::rho
  (∃ (d : Distances Q) (rho : Int),
    d.Proper ∧
    0 ≤ rho)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.amount_keeps_tie : Prop :=
  -- Budget::eps
  (Sample.Agrees (Prim.action Sample.world Prim.Budget_eps)
    (List.cons [@Val.int Q 1000000] sample0)
    [] (nat_lit 71723983850211277698583609)) ∧
  -- RhoBudget::rho
  (Sample.Agrees (Prim.action Sample.world Prim.RhoBudget_rho)
    (List.cons [@Val.int Q 1000000] sample0)
    [] (nat_lit 71723983850211277698583609))

/-- There is no constant. The hypotheses are met by Transformation::new_from_constant(3); Transformation::stability_map(3, 2). -/
def Statement.stability_map_exact_instance : Prop :=
  -- Transformation::new_from_constant
  (∃ (c : Int),
    0 ≤ (ofInt c : Q)) ∧
  -- Transformation::stability_map
  (∃ (c d_in : Int),
    0 ≤ c ∧
    0 ≤ (ofInt d_in : Q))

/-- Lean computes what Python does on 14 small, large and long inputs. -/
def Statement.stability_map_exact_tie : Prop :=
  -- Transformation::new_from_constant
  (Sample.Agrees (Prim.action Sample.world Prim.Transformation_new_from_constant)
    (List.cons [@Val.int Q 3] sample0)
    [] (nat_lit 469191174178573851661104610)) ∧
  -- Transformation::stability_map
  (Sample.Agrees (Prim.action Sample.world Prim.Transformation_stability_map)
    (List.cons [@Val.int Q 3, @Val.int Q 2] sample12)
    [] (nat_lit 538365892526227309921989822))

/-- There is no constant. The hypotheses are met by Transformation::chain_tt(3, 2). -/
def Statement.chain_tt_constant_instance : Prop :=
  -- Transformation::chain_tt
  ∃ (c1 c0 : Int),
    0 ≤ c1 ∧
    0 ≤ c0

/-- Lean computes what Python does on 8 small, large and long inputs. -/
def Statement.chain_tt_constant_tie : Prop :=
  -- Transformation::chain_tt
  Sample.Agrees (Prim.action Sample.world Prim.Transformation_chain_tt)
    (List.cons [@Val.int Q 3, @Val.int Q 2] sample12)
    [] (nat_lit 538365892526227309921989822)

/-- There is no constant. The hypotheses are met by i64::div(-7, 2); i64::rem(-7, 2). -/
def Statement.public_arithmetic_instance : Prop :=
  -- i64::div
  (∃ (a b : Int),
    (Ref.quotient a b : Option Int).isSome = true) ∧
  -- i64::rem
  (∃ (a b : Int),
    (Ref.remainder a b : Option Int).isSome = true)

/-- Lean computes what Python does on 64 small, large and long inputs. -/
def Statement.public_arithmetic_tie : Prop :=
  -- i64::add
  (Sample.Agrees (Prim.action Sample.world Prim.i64_add)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 357952137547640933924822322)) ∧
  -- i64::sub
  (Sample.Agrees (Prim.action Sample.world Prim.i64_sub)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 180962845032834129692733049)) ∧
  -- i64::mul
  (Sample.Agrees (Prim.action Sample.world Prim.i64_mul)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 545707920932544927099567948)) ∧
  -- i64::div
  (Sample.Agrees (Prim.action Sample.world Prim.i64_div)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample18)
    [] (nat_lit 9458624201665780375852798)) ∧
  -- i64::rem
  (Sample.Agrees (Prim.action Sample.world Prim.i64_rem)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample18)
    [] (nat_lit 610728072477136314211635826)) ∧
  -- i64::min
  (Sample.Agrees (Prim.action Sample.world Prim.i64_min)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 481832645491602290333167366)) ∧
  -- i64::max
  (Sample.Agrees (Prim.action Sample.world Prim.i64_max)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 136171645144494399844648438)) ∧
  -- i64::abs
  (Sample.Agrees (Prim.action Sample.world Prim.i64_abs)
    (List.cons [@Val.int Q (Int.neg 7)] sample0)
    [] (nat_lit 356411687863612463180375452))

/-- There is no constant. The hypotheses are met by bool::not(true); bool::eq(true, false). -/
def Statement.public_logic_instance : Prop :=
  -- bool::not
  (∃ (a : Q) (p : Bool),
    (p = true ↔ 0 < a)) ∧
  -- bool::eq
  (∃ (a b : Q) (p q : Bool),
    (p = true ↔ 0 < a) ∧
    (q = true ↔ 0 < b))

/-- Lean computes what Python does on 32 small, large and long inputs. -/
def Statement.public_logic_tie : Prop :=
  -- i64::lt
  (Sample.Agrees (Prim.action Sample.world Prim.i64_lt)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 531695248249323234331600777)) ∧
  -- i64::le
  (Sample.Agrees (Prim.action Sample.world Prim.i64_le)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] (List.cons [@Val.int Q 1, @Val.int Q 18446744073709551616] sample12))
    [] (nat_lit 564346495486506255320347282)) ∧
  -- i64::eq
  (Sample.Agrees (Prim.action Sample.world Prim.i64_eq)
    (List.cons [@Val.int Q (Int.neg 7), @Val.int Q 2] sample12)
    [] (nat_lit 66309292564145724649103381)) ∧
  -- bool::not
  (Sample.Agrees (Prim.action Sample.world Prim.bool_not)
    (List.cons [@Val.bool Q true] sample84)
    [] (nat_lit 6363640550486161464359525)) ∧
  -- bool::eq
  (Sample.Agrees (Prim.action Sample.world Prim.bool_eq)
    (List.cons [@Val.bool Q true, @Val.bool Q false] sample85)
    [] (nat_lit 409318022126788993100165345))

/-- There is no constant. The hypotheses are met by Vec::get([4, 5], 1); Vec::set([4, 5], 1, 18446744073709551616); Vec::repeat(9, 2). -/
def Statement.public_vectors_instance : Prop :=
  -- Vec::get
  (∃ (v : List Int) (i : Int),
    (Ref.getAt v i : Option Int).isSome = true) ∧
  -- Vec::set
  (∃ (v : List Int) (i x : Int),
    (Ref.setAt v i x : Option (List Int)).isSome = true) ∧
  -- Vec::repeat
  (∃ (x n : Int),
    (Ref.copies x n : Option (List Int)).isSome = true)

/-- Lean computes what Python does on 58 small, large and long inputs. -/
def Statement.public_vectors_tie : Prop :=
  -- Vec::len
  (Sample.Agrees (Prim.action Sample.world Prim.Vec_len)
    (List.cons [@Val.ints Q sample86] sample9)
    [] (nat_lit 40935217634541530783877466)) ∧
  -- Vec::get
  (Sample.Agrees (Prim.action Sample.world Prim.Vec_get)
    (List.cons [@Val.ints Q sample86, @Val.int Q 1] sample43)
    [] (nat_lit 192058745325414507524989505)) ∧
  -- Vec::set
  (Sample.Agrees (Prim.action Sample.world Prim.Vec_set)
    (List.cons [@Val.ints Q sample86, @Val.int Q 1, @Val.int Q 18446744073709551616] sample45)
    [] (nat_lit 533249555303011924426262622)) ∧
  -- Vec::push
  (Sample.Agrees (Prim.action Sample.world Prim.Vec_push)
    (List.cons [@Val.ints Q sample86, @Val.int Q 9] sample51)
    [] (nat_lit 33994099463399352829835153)) ∧
  -- Vec::repeat
  (Sample.Agrees (Prim.action Sample.world Prim.Vec_repeat)
    (List.cons [@Val.int Q 9, @Val.int Q 2] sample87)
    [] (nat_lit 507046820573033019015131299))

/-- There is no constant. The hypotheses are met by i64::from_unsigned(9223372036854775807). -/
def Statement.public_casts_instance : Prop :=
  -- i64::from_unsigned
  ∃ (a : Int),
    (Ref.fromUnsigned a : Option Int).isSome = true

/-- Lean computes what Python does on 67 small, large and long inputs. -/
def Statement.public_casts_tie : Prop :=
  -- i64::as_i8
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_i8)
    (List.cons [@Val.int Q 128] sample0)
    [] (nat_lit 87506869300187017416022094)) ∧
  -- i64::as_i16
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_i16)
    (List.cons [@Val.int Q 32768] sample0)
    [] (nat_lit 358011818292985854329218645)) ∧
  -- i64::as_i32
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_i32)
    (List.cons [@Val.int Q 2147483648] sample0)
    [] (nat_lit 611894557190986378965580093)) ∧
  -- i64::as_i64
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_i64)
    (List.cons [@Val.int Q 9223372036854775808] sample0)
    [] (nat_lit 587021932186477695725353254)) ∧
  -- i64::as_i128
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_i128)
    (List.cons [@Val.int Q 170141183460469231731687303715884105728] sample0)
    [] (nat_lit 555998747873155387907148224)) ∧
  -- i64::as_u8
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_u8)
    (List.cons [@Val.int Q 256] sample0)
    [] (nat_lit 381479153272284675800875639)) ∧
  -- i64::as_u16
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_u16)
    (List.cons [@Val.int Q 65536] sample0)
    [] (nat_lit 109506757822132603961961872)) ∧
  -- i64::as_u32
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_u32)
    (List.cons [@Val.int Q 4294967296] sample0)
    [] (nat_lit 293412236646181304961533069)) ∧
  -- i64::as_u64
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_u64)
    (List.cons [@Val.int Q 18446744073709551616] sample0)
    [] (nat_lit 606502406733201272257991222)) ∧
  -- i64::as_u128
  (Sample.Agrees (Prim.action Sample.world Prim.i64_as_u128)
    (List.cons [@Val.int Q 340282366920938463463374607431768211456] sample0)
    [] (nat_lit 344570349549218148341559273)) ∧
  -- i64::from_unsigned
  (Sample.Agrees (Prim.action Sample.world Prim.i64_from_unsigned)
    (List.cons [@Val.int Q 9223372036854775807] sample88)
    [] (nat_lit 91651384124718232173275521))

/-- There is no constant. The hypotheses are met by i64::within(18446744073709551616, 0, 18446744073709551616); bool::assert(true). -/
def Statement.public_stops_instance : Prop :=
  -- i64::within
  (∃ (a lo hi : Int),
    (Ref.within a lo hi : Option Int).isSome = true) ∧
  -- bool::assert
  (∃ (a : Q) (p : Bool),
    (p = true ↔ 0 < a) ∧
    (Ref.asserted p : Option Bool).isSome = true)

/-- Lean computes what Python does on 12 small, large and long inputs. -/
def Statement.public_stops_tie : Prop :=
  -- i64::within
  (Sample.Agrees (Prim.action Sample.world Prim.i64_within)
    (List.cons [@Val.int Q 18446744073709551616, @Val.int Q 0, @Val.int Q 18446744073709551616] sample89)
    [] (nat_lit 354733013615808430464075530)) ∧
  -- bool::assert
  (Sample.Agrees (Prim.action Sample.world Prim.bool_assert)
    (List.cons [@Val.bool Q true] sample84)
    [] (nat_lit 383144998752949377566033496))

/-- There is no constant. The hypotheses are met by i64::clamp(7, 2, 5); i64::pow(-2, 127). -/
def Statement.public_clamp_and_power_instance : Prop :=
  -- i64::clamp
  (∃ (a lo hi : Int),
    (Ref.publicClamp a lo hi : Option Int).isSome = true) ∧
  -- i64::pow
  (∃ (a b : Int),
    (Ref.power a b : Option Int).isSome = true)

/-- Lean computes what Python does on 21 small, large and long inputs. -/
def Statement.public_clamp_and_power_tie : Prop :=
  -- i64::clamp
  (Sample.Agrees (Prim.action Sample.world Prim.i64_clamp)
    (List.cons [@Val.int Q 7, @Val.int Q 2, @Val.int Q 5] sample89)
    [] (nat_lit 210381989756528976278656462)) ∧
  -- i64::pow
  (Sample.Agrees (Prim.action Sample.world Prim.i64_pow)
    (List.cons [@Val.int Q (Int.neg 2), @Val.int Q 127] (List.cons [@Val.int Q 2, @Val.int Q 128] (List.cons [@Val.int Q (Int.neg 1), @Val.int Q 129] sample87)))
    [] (nat_lit 478860342011221122080102342))

end Forte
