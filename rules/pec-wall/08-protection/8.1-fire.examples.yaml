format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.1 on the limit
    expect: {8.1.1: pass 1}
  - name: 8.1.1 not met
    given: {fireRating: 2.5}
    expect: {8.1.1: fail}
  - name: 8.1.2 met
    expect: {8.1.2: pass}
  - name: 8.1.2 on the limit
    given: {bareFireResistance: 3, FP1: null, I5: null}
    expect: {8.1.2: pass 1}
  - name: 8.1.2 not met
    design: {none: [fire-protection]}
    given: {bareFireResistance: 1, FP1: null, I5: null}
    expect: {8.1.2: fail}
  - name: 8.1.2 needs data
    given: {bareFireResistance: 1, FP1: null, I5: null}
    expect: {8.1.2: needs-data}
  - name: 8.1.5 met
    expect: {8.1.5: pass}
  - name: 8.1.5 not met
    given: {FP1: {coversExposedSteel: false}}
    expect: {8.1.5: fail}
  - name: 8.1.5 needs data
    given: {FP1: null, I5: null}
    expect: {8.1.5: needs-data}
  - name: 8.1.7/concealed met
    subject: FP1
    given: {concealedIndoors: true}
    expect: {8.1.7/concealed: pass}
  - name: 8.1.7/concealed not met
    subject: FP1
    given: {concealedIndoors: true, kind: intumescent}
    expect: {8.1.7/concealed: fail}
  - name: 8.1.7/over-1.5h met
    subject: FP1
    expect: {8.1.7/over-1.5h: pass}
  - name: 8.1.7/over-1.5h not met
    subject: FP1
    given: {kind: intumescent, building: {fireClass: 4, fireRating: 1.6}}
    expect: {8.1.7/over-1.5h: fail}
  - name: 8.1.7/over-1.5h not applicable
    subject: FP1
    given: {building: {fireClass: 4, fireRating: 1.5}}
    expect: {8.1.7/over-1.5h: not-applicable}
  - name: 8.1.7/over-2h met
    subject: FP1
    expect: {8.1.7/over-2h: pass}
  - name: 8.1.7/over-2h not met
    subject: FP1
    given: {kind: intumescent, building: {fireClass: 3, fireRating: 2.1}}
    expect: {8.1.7/over-2h: fail}
  - name: 8.1.7/over-2h not applicable
    subject: FP1
    given: {building: {fireClass: 3, fireRating: 2}}
    expect: {8.1.7/over-2h: not-applicable}
  - name: 8.1.9/joints on the limit
    given: {jointFireRating: 3, connectedFireRating: 2}
    expect: {8.1.9/joints: pass 1}
  - name: 8.1.9/joints not met
    given: {jointFireRating: 2, connectedFireRating: 2}
    expect: {8.1.9/joints: fail}
  - name: 8.1.9/thick-coat on the limit
    subject: FP1
    given: {thickness: 15}
    expect: {8.1.9/thick-coat: pass 1}
  - name: 8.1.9/thick-coat not met
    subject: FP1
    given: {thickness: 14}
    expect: {8.1.9/thick-coat: fail}
  - name: 8.1.9/thick-bond on the limit
    subject: FP1
    given: {bondStrength: 0.04}
    expect: {8.1.9/thick-bond: pass 1}
  - name: 8.1.9/thick-bond not met
    subject: FP1
    given: {bondStrength: 0.03}
    expect: {8.1.9/thick-bond: fail}
  - name: 8.1.9/mesh met
    subject: FP1
    given: {thickness: 26, mesh: true}
    expect: {8.1.9/mesh: pass}
  - name: 8.1.9/mesh not met
    subject: FP1
    given: {thickness: 26, mesh: false}
    expect: {8.1.9/mesh: fail}
  - name: 8.1.9 intumescent, on the limits
    subject: FP1
    given: {kind: intumescent, thickness: 1.5, bondStrength: 0.15, finishRestrains: false}
    expect: {8.1.9/thin-coat: pass 1, 8.1.9/thin-bond: pass 1, 8.1.9/finish: pass}
  - name: 8.1.9 intumescent, beyond them
    subject: FP1
    given: {kind: intumescent, thickness: 1.4, bondStrength: 0.14, finishRestrains: true}
    expect: {8.1.9/thin-coat: fail, 8.1.9/thin-bond: fail, 8.1.9/finish: fail}
  - name: 8.1.9/mortar met
    subject: FP1
    given: {kind: mortar, primed: true, mesh: true}
    expect: {8.1.9/mortar: pass}
  - name: 8.1.9/mortar not met
    subject: FP1
    given: {kind: mortar, primed: true, mesh: false}
    expect: {8.1.9/mortar: fail}
  - name: 8.1.9/block-joints met
    subject: FP1
    given: {kind: block, jointsFilled: true}
    expect: {8.1.9/block-joints: pass}
  - name: 8.1.9/block-joints not met
    subject: FP1
    given: {kind: block, jointsFilled: false}
    expect: {8.1.9/block-joints: fail}
  - name: 8.1.9/board-joints met
    subject: FP1
    given: {kind: board, jointsFilled: true}
    expect: {8.1.9/board-joints: pass}
  - name: 8.1.9/board-joints not met
    subject: FP1
    given: {kind: board, jointsFilled: false}
    expect: {8.1.9/board-joints: fail}
  - name: 8.1.9/board-parts met
    subject: FP1
    given: {kind: board, nonCombustible: true}
    expect: {8.1.9/board-parts: pass}
  - name: 8.1.9/board-parts not met
    subject: FP1
    given: {kind: board, nonCombustible: false}
    expect: {8.1.9/board-parts: fail}
  - name: 8.1.9/adhesive asked
    given: {FP1: {kind: board}}
    expect: {8.1.9/adhesive: manual}
  - name: 8.1.1 a low class in a tall building
    given: {fireClass: 3}
    expect: {8.1.1: pass, 8.1.1/class: fail}
  - name: 8.1.1 class 2 will do
    given: {fireClass: 2}
    expect: {8.1.1: pass no-caution}
  - name: 8.1.2 no protection is one defect
    design: {none: [fire-protection]}
    given: {bareFireResistance: 1, FP1: null, I5: null}
    expect: {8.1.2: fail, 8.1.5: fail repeated}
  - name: 8.1.7 the fire class alone rules out a swelling coat
    subject: FP1
    given: {kind: intumescent, building: {fireRating: null}}
    expect: {8.1.7/over-2h: fail, 8.1.7/concealed: needs-data}
  - name: 8.1.7 a thick coat suits any place
    subject: FP1
    expect: {8.1.7/concealed: pass}
  - name: 8.1.9 joints below the wall's own rating
    given: {jointFireRating: 2}
    expect: {8.1.9/joints: fail}
  - name: 8.1.1/class class 2 housing of 54 m
    given: {fireClass: 2}
    expect: {8.1.1/class: pass no-caution}
  - name: 8.1.1/class class 2 housing that needs the deductions
    given: {fireClass: 2, height: 57.7}
    expect: {8.1.1/class: pass caution}
  - name: 8.1.1/class class 2 housing beyond them
    given: {fireClass: 2, height: 57.8}
    expect: {8.1.1/class: fail}
  - name: 8.1.1/class class 3 housing of 27 m
    given: {fireClass: 3, height: 27}
    expect: {8.1.1/class: pass no-caution}
  - name: 8.1.1/class class 3 housing of 31 m
    given: {fireClass: 3, height: 31}
    expect: {8.1.1/class: fail}
  - name: 8.1.1/class class 2 offices of 50 m
    given: {fireClass: 2, occupancy: office, height: 50}
    expect: {8.1.1/class: pass}
  - name: 8.1.1/class class 2 offices of 51 m
    given: {fireClass: 2, occupancy: office, height: 51}
    expect: {8.1.1/class: fail}
  - name: 8.1.1/class class 3 offices of 24 m
    given: {fireClass: 3, occupancy: office, height: 24}
    expect: {8.1.1/class: pass}
  - name: 8.1.1/class class 3 offices of 25 m
    given: {fireClass: 3, occupancy: office, height: 25}
    expect: {8.1.1/class: fail}
  - name: 8.1.1/class class 1 suits any height
    given: {height: 100}
    expect: {8.1.1/class: pass}
