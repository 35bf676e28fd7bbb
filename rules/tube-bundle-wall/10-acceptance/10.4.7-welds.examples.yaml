format: 1
from: ../example-design.yaml
subject: V1
given:
  V1: {type: weld-inspection, weldClass: 3, thickness: 5, lotSize: 30, sampled: 3, welds: 200, weldsSampled: 10, spots: 10, underfill: 0, rootConcavity: 0, undercut: 0,
    craterCrack: 0, arcStrikes: none, restartNotch: 0, slagDepth: 0, slagLength: 0, poreDiameter: 0}
examples:
  - name: 10.4.7 a clean weld of class 1
    given: {weldClass: 1}
    expect: {10.4.7/underfill: pass, 10.4.7/root: pass, 10.4.7/undercut: pass, 10.4.7/restart: pass, 10.4.7/slag: pass, 10.4.7/pores: pass, 10.4.7/crater: pass,
      10.4.7/arc-strikes: pass, 10.4.7/sample: pass 1}
  - name: 10.4.7-3 class 3 on its limits
    given: {underfill: 0.4, underfillLength: 25, rootConcavity: 0.4, undercut: 0.5, arcStrikes: isolated, restartNotch: 0.5, restarts: 1, slagDepth: 1, slagLength: 2.5,
      poreDiameter: 2, pores: 2, poreSpacing: 12}
    expect: {10.4.7/underfill: pass 1, 10.4.7/root: pass 1, 10.4.7/undercut: pass 1, 10.4.7/restart: pass 1, 10.4.7/slag: pass 1, 10.4.7/pores: pass 1, 10.4.7/arc-strikes: pass}
  - name: 10.4.7 the same defects in class 2
    like: 10.4.7-3
    given: {weldClass: 2, craterCrack: 1, undercutRun: 50, undercutShare: 5}
    expect: {10.4.7/underfill: fail, 10.4.7/root: fail, 10.4.7/undercut: fail, 10.4.7/restart: fail, 10.4.7/slag: fail, 10.4.7/pores: fail, 10.4.7/crater: fail, 10.4.7/arc-strikes: fail}
  - name: 10.4.7 too long or too many
    like: 10.4.7-3
    given: {underfillLength: 26, restarts: 2, slagLength: 2.6, pores: 3, arcStrikes: many, craterCrack: 5.2}
    expect: {10.4.7/underfill: fail, 10.4.7/restart: fail, 10.4.7/slag: fail, 10.4.7/pores: fail, 10.4.7/arc-strikes: fail, 10.4.7/crater: fail}
  - name: 10.4.7 deep slag and close pores
    like: 10.4.7-3
    given: {slagDepth: 1.05, poreSpacing: 11.5}
    expect: {10.4.7/slag: fail, 10.4.7/pores: fail}
  - name: 10.4.7-2 class 2 in thick plate, where the caps govern
    given: {weldClass: 2, thickness: 60, underfill: 1, underfillLength: 10, rootConcavity: 1, undercut: 0.5, undercutRun: 100, undercutShare: 10, restartNotch: 0.5, restarts: 1}
    expect: {10.4.7/underfill: pass 1, 10.4.7/root: pass 1, 10.4.7/undercut: pass 1, 10.4.7/restart: pass 1}
  - name: 10.4.7 a long run of undercut
    like: 10.4.7-2
    given: {undercutRun: 105}
    expect: {10.4.7/undercut: fail}
  - name: 10.4.7 too much undercut in all
    like: 10.4.7-2
    given: {undercutShare: 10.5}
    expect: {10.4.7/undercut: fail}
  - name: 10.4.7 a short crater crack in class 3
    given: {craterCrack: 5}
    expect: {10.4.7/crater: outside-scope E51}
  - name: 10.4.7 under a twentieth of the welds
    given: {welds: 220}
    expect: {10.4.7/sample: fail 1.1}
  - name: 10.4.7 under ten places
    given: {welds: 60, weldsSampled: 3, spots: 8}
    expect: {10.4.7/sample: fail 1.25}
  - name: 10.4.7 two members only
    given: {lotSize: 10, sampled: 2}
    expect: {10.4.7/sample: fail 1.5}
  - name: 10.4.7 no record of a base's class 1 welds
    given: {F: {type: wall-base, storey: 1, wall: W1, weldClass: 1}}
    expect: {building: {10.4.7/described: none, 10.4.7/classes: needs-data}}
  - name: 10.4.7 a record of them
    given: {weldClass: 1, F: {type: wall-base, storey: 1, wall: W1, weldClass: 1}}
    expect: {building: {10.4.7/classes: none}}
