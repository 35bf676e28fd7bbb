format: 1
from: example-design.yaml
subject: M1
examples:
  - name: 11.2.5 bearing-level is met
    given: {item: bearing-level, deviations: [-3, 3]}
    expect: {11.2.5/bearing-level: pass 1}
  - name: 11.2.5 bearing-level is not met
    given: {item: bearing-level, deviations: [3.12]}
    expect: {11.2.5/bearing-level: fail}
  - name: 11.2.5 bearing-level is not met (2)
    given: {item: bearing-level, deviations: [-3.12]}
    expect: {11.2.5/bearing-level: fail}
  - name: 11.2.5 bearing-levelness is met
    given: {item: bearing-levelness, anchorLength: 800, width: 500, deviations: [-0.5, 0.5]}
    expect: {11.2.5/bearing-levelness: pass 1}
  - name: 11.2.5 bearing-levelness is not met
    given: {item: bearing-levelness, anchorLength: 800, width: 500, deviations: [0.52]}
    expect: {11.2.5/bearing-levelness: fail}
  - name: 11.2.5 bearing-levelness is not met (2)
    given: {item: bearing-levelness, anchorLength: 800, width: 500, deviations: [-0.52]}
    expect: {11.2.5/bearing-levelness: fail}
  - name: 11.2.5 anchor-offset is met
    given: {item: anchor-offset, deviations: [-5, 5]}
    expect: {11.2.5/anchor-offset: pass 1}
  - name: 11.2.5 anchor-offset is not met
    given: {item: anchor-offset, deviations: [5.2]}
    expect: {11.2.5/anchor-offset: fail}
  - name: 11.2.5 anchor-offset is not met (2)
    given: {item: anchor-offset, deviations: [-5.2]}
    expect: {11.2.5/anchor-offset: fail}
  - name: 11.2.5 anchor-projection is met
    given: {item: anchor-projection, deviations: [0, 20]}
    expect: {11.2.5/anchor-projection: pass 1}
  - name: 11.2.5 anchor-projection is not met
    given: {item: anchor-projection, deviations: [20.8]}
    expect: {11.2.5/anchor-projection: fail}
  - name: 11.2.5 anchor-thread is met
    given: {item: anchor-thread, deviations: [0, 20]}
    expect: {11.2.5/anchor-thread: pass 1}
  - name: 11.2.5 anchor-thread is not met
    given: {item: anchor-thread, deviations: [20.8]}
    expect: {11.2.5/anchor-thread: fail}
  - name: 11.2.5 pocket-offset is met
    given: {item: pocket-offset, deviations: [-10, 10]}
    expect: {11.2.5/pocket-offset: pass 1}
  - name: 11.2.5 pocket-offset is not met
    given: {item: pocket-offset, deviations: [10.4]}
    expect: {11.2.5/pocket-offset: fail}
  - name: 11.2.5 pocket-offset is not met (2)
    given: {item: pocket-offset, deviations: [-10.4]}
    expect: {11.2.5/pocket-offset: fail}
  - name: 11.2.5 column-base-offset is met
    given: {item: column-base-offset, deviations: [-5, 5]}
    expect: {11.2.5/column-base-offset: pass 1}
  - name: 11.2.5 column-base-offset is not met
    given: {item: column-base-offset, deviations: [5.2]}
    expect: {11.2.5/column-base-offset: fail}
  - name: 11.2.5 column-base-offset is not met (2)
    given: {item: column-base-offset, deviations: [-5.2]}
    expect: {11.2.5/column-base-offset: fail}
  - name: 11.2.5 column-datum-crane is met
    given: {item: column-datum-crane, deviations: [-5, 3]}
    expect: {11.2.5/column-datum-crane: pass 1}
  - name: 11.2.5 column-datum-crane is not met
    given: {item: column-datum-crane, deviations: [3.12]}
    expect: {11.2.5/column-datum-crane: fail}
  - name: 11.2.5 column-datum-crane is not met (2)
    given: {item: column-datum-crane, deviations: [-5.2]}
    expect: {11.2.5/column-datum-crane: fail}
  - name: 11.2.5 column-datum is met
    given: {item: column-datum, deviations: [-8, 5]}
    expect: {11.2.5/column-datum: pass 1}
  - name: 11.2.5 column-datum is not met
    given: {item: column-datum, deviations: [5.2]}
    expect: {11.2.5/column-datum: fail}
  - name: 11.2.5 column-datum is not met (2)
    given: {item: column-datum, deviations: [-8.32]}
    expect: {11.2.5/column-datum: fail}
  - name: 11.2.5 column-bow is met
    given: {item: column-bow, height: 8000, deviations: [-8, 8]}
    expect: {11.2.5/column-bow: pass 1}
  - name: 11.2.5 column-bow is not met
    given: {item: column-bow, height: 8000, deviations: [8.32]}
    expect: {11.2.5/column-bow: fail}
  - name: 11.2.5 column-bow is not met (2)
    given: {item: column-bow, height: 8000, deviations: [-8.32]}
    expect: {11.2.5/column-bow: fail}
  - name: 11.2.5 column-bow is met (2)
    given: {item: column-bow, height: 12000, deviations: [-10, 10]}
    expect: {11.2.5/column-bow: pass 1}
  - name: 11.2.5 column-bow is not met (3)
    given: {item: column-bow, height: 12000, deviations: [10.4]}
    expect: {11.2.5/column-bow: fail}
  - name: 11.2.5 column-bow is not met (4)
    given: {item: column-bow, height: 12000, deviations: [-10.4]}
    expect: {11.2.5/column-bow: fail}
  - name: 11.2.5 column-plumb is met
    given: {item: column-plumb, height: 12000, deviations: [-10, 10]}
    expect: {11.2.5/column-plumb: pass 1}
  - name: 11.2.5 column-plumb is not met
    given: {item: column-plumb, height: 12000, deviations: [10.4]}
    expect: {11.2.5/column-plumb: fail}
  - name: 11.2.5 column-plumb is not met (2)
    given: {item: column-plumb, height: 12000, deviations: [-10.4]}
    expect: {11.2.5/column-plumb: fail}
  - name: 11.2.5 column-plumb has no answer
    given: {item: column-plumb, height: 12100, deviations: [0]}
    expect: {11.2.5/column-plumb: outside-scope}
  - name: 11.2.5 column-plumb-tall is met
    given: {item: column-plumb-tall, height: 12500, deviations: [-12.5, 12.5]}
    expect: {11.2.5/column-plumb-tall: pass 1}
  - name: 11.2.5 column-plumb-tall is not met
    given: {item: column-plumb-tall, height: 12500, deviations: [13]}
    expect: {11.2.5/column-plumb-tall: fail}
  - name: 11.2.5 column-plumb-tall is not met (2)
    given: {item: column-plumb-tall, height: 12500, deviations: [-13]}
    expect: {11.2.5/column-plumb-tall: fail}
  - name: 11.2.5 column-plumb-tall is met (2)
    given: {item: column-plumb-tall, height: 24000, deviations: [-20, 20]}
    expect: {11.2.5/column-plumb-tall: pass 1}
  - name: 11.2.5 column-plumb-tall is not met (3)
    given: {item: column-plumb-tall, height: 24000, deviations: [20.8]}
    expect: {11.2.5/column-plumb-tall: fail}
  - name: 11.2.5 column-plumb-tall is not met (4)
    given: {item: column-plumb-tall, height: 24000, deviations: [-20.8]}
    expect: {11.2.5/column-plumb-tall: fail}
  - name: 11.2.5 column-plumb-lowest-tier is met
    given: {item: column-plumb-lowest-tier, deviations: [-10, 10]}
    expect: {11.2.5/column-plumb-lowest-tier: pass 1}
  - name: 11.2.5 column-plumb-lowest-tier is not met
    given: {item: column-plumb-lowest-tier, deviations: [10.4]}
    expect: {11.2.5/column-plumb-lowest-tier: fail}
  - name: 11.2.5 column-plumb-lowest-tier is not met (2)
    given: {item: column-plumb-lowest-tier, deviations: [-10.4]}
    expect: {11.2.5/column-plumb-lowest-tier: fail}
  - name: 11.2.5 column-plumb-all-tiers is met
    given: {item: column-plumb-all-tiers, deviations: [-25, 25]}
    expect: {11.2.5/column-plumb-all-tiers: pass 1}
  - name: 11.2.5 column-plumb-all-tiers is not met
    given: {item: column-plumb-all-tiers, deviations: [26]}
    expect: {11.2.5/column-plumb-all-tiers: fail}
  - name: 11.2.5 column-plumb-all-tiers is not met (2)
    given: {item: column-plumb-all-tiers, deviations: [-26]}
    expect: {11.2.5/column-plumb-all-tiers: fail}
  - name: 11.2.5 column-top-level is met
    given: {item: column-top-level, deviations: [-10, 10]}
    expect: {11.2.5/column-top-level: pass 1}
  - name: 11.2.5 column-top-level is not met
    given: {item: column-top-level, deviations: [10.4]}
    expect: {11.2.5/column-top-level: fail}
  - name: 11.2.5 column-top-level is not met (2)
    given: {item: column-top-level, deviations: [-10.4]}
    expect: {11.2.5/column-top-level: fail}
  - name: 11.2.5 rafter-plumb is met
    given: {item: rafter-plumb, depth: 1000, deviations: [-2, 2]}
    expect: {11.2.5/rafter-plumb: pass 1}
  - name: 11.2.5 rafter-plumb is not met
    given: {item: rafter-plumb, depth: 1000, deviations: [2.08]}
    expect: {11.2.5/rafter-plumb: fail}
  - name: 11.2.5 rafter-plumb is not met (2)
    given: {item: rafter-plumb, depth: 1000, deviations: [-2.08]}
    expect: {11.2.5/rafter-plumb: fail}
  - name: 11.2.5 rafter-lateral-bow is met
    given: {item: rafter-lateral-bow, length: 18000, deviations: [-18, 18]}
    expect: {11.2.5/rafter-lateral-bow: pass 1}
  - name: 11.2.5 rafter-lateral-bow is not met
    given: {item: rafter-lateral-bow, length: 18000, deviations: [18.72]}
    expect: {11.2.5/rafter-lateral-bow: fail}
  - name: 11.2.5 rafter-lateral-bow is not met (2)
    given: {item: rafter-lateral-bow, length: 18000, deviations: [-18.72]}
    expect: {11.2.5/rafter-lateral-bow: fail}
  - name: 11.2.5 rafter-vertical-bow is met
    given: {item: rafter-vertical-bow, deviations: [-5, 10]}
    expect: {11.2.5/rafter-vertical-bow: pass 1}
  - name: 11.2.5 rafter-vertical-bow is not met
    given: {item: rafter-vertical-bow, deviations: [10.4]}
    expect: {11.2.5/rafter-vertical-bow: fail}
  - name: 11.2.5 rafter-vertical-bow is not met (2)
    given: {item: rafter-vertical-bow, deviations: [-5.2]}
    expect: {11.2.5/rafter-vertical-bow: fail}
  - name: 11.2.5 rafter-splice-offset is met
    given: {item: rafter-splice-offset, deviations: [-3, 3]}
    expect: {11.2.5/rafter-splice-offset: pass 1}
  - name: 11.2.5 rafter-splice-offset is not met
    given: {item: rafter-splice-offset, deviations: [3.12]}
    expect: {11.2.5/rafter-splice-offset: fail}
  - name: 11.2.5 rafter-splice-offset is not met (2)
    given: {item: rafter-splice-offset, deviations: [-3.12]}
    expect: {11.2.5/rafter-splice-offset: fail}
  - name: 11.2.5 rafter-splice-step is met
    given: {item: rafter-splice-step, deviations: [-2, 2]}
    expect: {11.2.5/rafter-splice-step: pass 1}
  - name: 11.2.5 rafter-splice-step is not met
    given: {item: rafter-splice-step, deviations: [2.08]}
    expect: {11.2.5/rafter-splice-step: fail}
  - name: 11.2.5 rafter-splice-step is not met (2)
    given: {item: rafter-splice-step, deviations: [-2.08]}
    expect: {11.2.5/rafter-splice-step: fail}
  - name: 11.2.5 rafter-support-levels is met
    given: {item: rafter-support-levels, deviations: [-1, 1]}
    expect: {11.2.5/rafter-support-levels: pass 1}
  - name: 11.2.5 rafter-support-levels is not met
    given: {item: rafter-support-levels, deviations: [1.04]}
    expect: {11.2.5/rafter-support-levels: fail}
  - name: 11.2.5 rafter-support-levels is not met (2)
    given: {item: rafter-support-levels, deviations: [-1.04]}
    expect: {11.2.5/rafter-support-levels: fail}
  - name: 11.2.5 rafter-levels is met
    given: {item: rafter-levels, length: 18000, deviations: [-36, 36]}
    expect: {11.2.5/rafter-levels: pass 1}
  - name: 11.2.5 rafter-levels is not met
    given: {item: rafter-levels, length: 18000, deviations: [37.44]}
    expect: {11.2.5/rafter-levels: fail}
  - name: 11.2.5 rafter-levels is not met (2)
    given: {item: rafter-levels, length: 18000, deviations: [-37.44]}
    expect: {11.2.5/rafter-levels: fail}
  - name: 11.2.5-a erection tolerances of frames
    given: {deviations: [-1 mm], item: anchor-projection}
    expect: {11.2.5/anchor-projection: fail}
  - name: 11.2.5-b erection tolerances of frames
    given: {height: 15000 mm, deviations: [14 mm], item: column-plumb-tall}
    expect: {11.2.5/column-plumb-tall: pass 0.93333}
