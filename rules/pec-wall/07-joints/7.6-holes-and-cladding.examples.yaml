format: 1
from: ../example-design.yaml
subject: O1
examples:
  - name: 7.6.4 sound
    given: {preformed: true, gapOrPacking: true, dampedSupports: true}
    expect: {7.6.4/preformed: pass, 7.6.4/gap: pass, 7.6.4/supports: pass}
  - name: 7.6.4 unsound
    given: {preformed: false, gapOrPacking: false, dampedSupports: false}
    expect: {7.6.4/preformed: fail, 7.6.4/gap: fail, 7.6.4/supports: fail}
  - name: 7.6.5 a hole in an end
    given: {panel: endA, W1: {endA: {depth: 250}}}
    expect: {w: 226 mm, t_w: 8 mm}
  - name: 7.6.5/avoided met
    given: {unavoidable: true}
    expect: {7.6.5/avoided: pass}
  - name: 7.6.5/avoided not met
    given: {unavoidable: false}
    expect: {7.6.5/avoided: fail}
  - name: 7.6.5/round met
    given: {round: true}
    expect: {7.6.5/round: pass}
  - name: 7.6.5/round not met
    given: {round: false}
    expect: {7.6.5/round: fail}
  - name: 7.6.5/position not met
    given: {offset: -10}
    expect: {7.6.5/position: fail}
  - name: 7.6.5/diameter not met
    given: {diameter: 140}
    expect: {7.6.5/diameter: fail}
  - name: 7.6.5/edge not met
    given: {offset: 120}
    expect: {7.6.5/edge: fail}
  - name: 7.6.5/resistance met
    expect: {7.6.5/resistance: pass 0.601666 R3}
  - name: 7.6.5/resistance not met
    given: {reinforcement: patch, patchThickness: 8, patchWidth: 200}
    expect: {7.6.5/resistance: fail 1.50416}
  - name: 7.6.5/resistance outside scope
    given: {reinforcement: none}
    expect: {7.6.5/resistance: outside-scope}
  - name: 7.6.5/sleeve not met
    given: {sleeveThickness: 9}
    expect: {7.6.5/sleeve: fail}
  - name: 7.6.5/sleeve met
    given: {panel: endA, W1: {endA: {webThickness: 6}}}
    expect: {7.6.5/sleeve: pass 0.8}
  - name: 7.6.5-a a round hole with a sleeve
    given: {panelWidth: 390}
    expect: {7.6.5/diameter: pass 1 E43, 7.6.5/position: pass 1, 7.6.5/edge: pass 0.11538, 7.6.5/sleeve: pass 1 E40}
  - name: 7.6.5/panel as wide as the limb has
    subject: O1
    given: {panelWidth: 396}
    expect: {7.6.5/panel: none}
  - name: 7.6.5/panel wider than the limb has
    subject: O1
    given: {panelWidth: 460, W1: {widestPanel: 450}}
    expect: {7.6.5/panel: needs-data}
  - name: 7.6.5 a panel stated wider than the limb has
    given: {panelWidth: 600, diameter: 180}
    expect: {7.6.5/diameter: fail 1.36364 caution}
  - name: 7.6.5 uneven panels leave the width to be given
    given: {W1: {widestPanel: 450}}
    expect: {7.6.5/diameter: needs-data}
  - name: 7.6.5 a hole in an end column takes more concrete
    given: {panel: endB, diameter: 100, W1: {endB: {depth: 400, flangeWidth: 400}}}
    expect: {N_lost: 898.64 kN}
  - name: 7.6.5 reinforcement larger than the wall
    given: {sleeveLength: 400, patchWidth: 900}
    expect: {l_s: 200 mm, b_p: 532 mm}
  - name: 7.6.5 a hole in a weaker web plate
    given: {W1: {webSteel: Q235B}}
    expect: {f_w: 215 MPa}
