format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 4.2.7 damping
    expect: {zeta_frequent: 0.04, zeta_rare: 0.05}
  - name: 4.2.8 damping
    expect: {zeta_wind_low: 0.02, zeta_wind_high: 0.04, zeta_comfort_low: 0.01, zeta_comfort_high: 0.02}
  - name: 4.2.9-a stiffeners left out
    subject: W1
    expect: {unstiffened.A_a: 22016 mm2, unstiffened.A_cn: 297980 mm2, unstiffened.I_ax: 7.3280e9 mm4, unstiffened.I_cx: 6.0939e10 mm4,
             EI_model: 3.4291e15 N*mm2, EA_model: 1.3922e10 N, GA_model: 5.4939e9 N}
  - name: 4.2.10-a too flexible
    given: {height: 90, totalDeadLoad: 195000, totalLiveLoad: 36000, stiffnessX: 2e15 kN*mm2, stiffnessY: 2e15 kN*mm2}
    expect: {EJ_d_min: 2.3036e9 kN*m2, 4.2.10/x: fail 1.1518 E14, 4.2.10/y: fail 1.1518}
  - name: 4.2.10-b stiff enough
    given: {totalDeadLoad: 108000, totalLiveLoad: 19800, stiffnessX: 9.5e8 kN*m2, stiffnessY: 9.5e8 kN*m2}
    expect: {EJ_d_min: 4.5875e8 kN*m2, 4.2.10/x: pass 0.48289, 4.2.10/y: pass 0.48289}
  - name: 4.2.11 a sound special floor
    subject: S1
    given: {plantOrRefuge: true, largeOpening: true, strengthened: true, openingBraced: true, topBarsContinuous: true, bottomBarsContinuous: true}
    expect: {4.2.11/top-bars: pass, 4.2.11/bottom-bars: pass, 4.2.11/plant-floor: pass, 4.2.11/plant-floor-strengthened: pass,
             4.2.11/transfer-or-opening: pass, 4.2.11/opening-braced: pass}
  - name: 4.2.11 an unsound one
    subject: S1
    given: {kind: precast-composite, plantOrRefuge: true, largeOpening: true, strengthened: false, openingBraced: false, topBarsContinuous: false, bottomBarsContinuous: false}
    expect: {4.2.11/top-bars: fail, 4.2.11/bottom-bars: fail, 4.2.11/plant-floor: fail, 4.2.11/plant-floor-strengthened: fail,
             4.2.11/transfer-or-opening: fail, 4.2.11/opening-braced: fail}
  - name: 4.2.12/least not met
    subject: K1
    given: {width: 120}
    expect: {4.2.12/least: fail}
  - name: 4.2.12/widened on the limit
    subject: K1
    given: {neighbourOtherType: true, neighbourWidth: 500, width: 500}
    expect: {4.2.12/widened: pass 1}
  - name: 4.2.12/full-height met
    subject: K1
    given: {fullHeight: true}
    expect: {4.2.12/full-height: pass}
  - name: 4.2.12/full-height not met
    subject: K1
    given: {fullHeight: false}
    expect: {4.2.12/full-height: fail}
  - name: 4.2.12-a widened for the lower building
    subject: K1
    given: {width: 400}
    expect: {width_min: 422.5 mm, 4.2.12/least: pass 0.325, 4.2.12/widened: fail 1.0562 E15}
  - name: 4.2.12-b a low neighbour
    subject: K1
    given: {width: 130, neighbourHeight: 12, building: {intensity: 6, height: 60}}
    expect: {width_min: 130 mm, 4.2.12/least: pass 1, 4.2.12/widened: pass 1}
  - name: 4.2.10/factored 1.2 times the storeys' 180000 kN
    subject: building
    given: {totalGravityLoad: 216000}
    expect: {4.2.10/factored: none}
  - name: 4.2.10/factored a representative load
    subject: building
    given: {totalGravityLoad: 180000}
    expect: {4.2.10/factored: needs-data}
  - name: 4.2.7 damping on the limits
    given: {analysis: {damping: 0.04, rareDamping: 0.05, windDamping: 0.04, comfortDamping: 0.02}}
    expect: {4.2.7/frequent: pass 1, 4.2.7/rare: pass 1, 4.2.8/wind: pass 1, 4.2.8/comfort: pass 1}
  - name: 4.2.8 too much damping
    given: {analysis: {damping: 0.05, rareDamping: 0.06, windDamping: 0.05, comfortDamping: 0.03}}
    expect: {4.2.7/frequent: fail, 4.2.7/rare: fail, 4.2.8/wind: fail, 4.2.8/comfort: fail}
  # 54^2 x 1.2 x 180000 = 6.29856e8 kN*m2
  - name: 4.2.10 a gravity load below that of the storeys
    given: {totalGravityLoad: 100000, stiffnessX: 5e8 kN*m2}
    expect: {4.2.10/x: fail 1.25971 caution}
  - name: 4.2.10 the storeys alone prove a failure
    given: {stiffnessX: 5e8 kN*m2, stiffnessY: 7e8 kN*m2}
    expect: {4.2.10/x: fail 1.25971, 4.2.10/y: needs-data}
  - name: 4.2.10 a gravity load below its own parts
    given: {totalGravityLoad: 220000, totalDeadLoad: 165000, totalLiveLoad: 30000}
    expect: {G_checked: 240000 kN}
  - name: 4.2.10 loads given by storey
    given: {height: 3, 1: {deadLoad: 9000, liveLoad: 2000}, 2: null, 3: null, 4: null, 5..18: null, zoneTo: 1}
    expect: {G_checked: 13600 kN}
  - name: 4.2.11 the storey makes it a transfer floor
    subject: S1
    given: {kind: precast-composite, storey: 2, transfer: false, 2: {transferStorey: true}}
    expect: {4.2.11/transfer-or-opening: fail caution}
  - name: 4.2.11 a slab cast on deck at a large opening
    subject: S1
    given: {kind: truss-deck, largeOpening: true}
    expect: {4.2.11/transfer-or-opening: pass R8 caution}
  - name: 4.2.12 wide enough for any neighbour
    subject: K1
    given: {width: 430, neighbourHeight: null}
    expect: {4.2.12/widened: pass}
  - name: 4.2.12 narrower than that
    subject: K1
    given: {width: 400, neighbourHeight: null}
    expect: {4.2.12/widened: needs-data}
  - name: 4.2.12 a width for the neighbour shows another type
    subject: K1
    given: {width: 450, neighbourWidth: 500}
    expect: {4.2.12/widened: fail 1.11111}
