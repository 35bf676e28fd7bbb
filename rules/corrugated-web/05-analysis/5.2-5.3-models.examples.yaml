format: 1
from: example-design.yaml
subject: U1/model
examples:
  - name: 5.2.5 web-factor is met
    subject: building/analysis
    given: {webModel: flat-web-beam, webFactor: 0.0001}
    expect: {5.2.5/web-factor: pass 1}
  - name: 5.2.5 web-factor is not met
    subject: building/analysis
    given: {webModel: flat-web-beam, webFactor: 0.001}
    expect: {5.2.5/web-factor: fail}
  - name: 5.2.5 shear-stiffness is met
    subject: building/analysis
    given: {webModel: flat-web-beam, shearStiffnessCorrected: true}
    expect: {5.2.5/shear-stiffness: pass}
  - name: 5.2.5 shear-stiffness is not met
    subject: building/analysis
    given: {webModel: flat-web-beam, shearStiffnessCorrected: false}
    expect: {5.2.5/shear-stiffness: fail}
  - name: 5.2.5 kink is met
    subject: A1
    given: {elementKink: 3}
    expect: {5.2.5/kink: pass 1}
  - name: 5.2.5 kink is not met
    subject: A1
    given: {elementKink: 3.1}
    expect: {5.2.5/kink: fail}
  - name: 5.2.7 dimensions is met
    given: {dimensions: 2}
    expect: {5.2.7/dimensions: pass 1}
  - name: 5.2.7 dimensions is not met
    given: {dimensions: 1}
    expect: {5.2.7/dimensions: fail}
  - name: 5.2.7 side-fill-span is met
    given: {sideFill: 9000}
    expect: {5.2.7/side-fill-span: pass 1}
  - name: 5.2.7 side-fill-span is not met
    given: {sideFill: 8900}
    expect: {5.2.7/side-fill-span: fail}
  - name: 5.2.7 side-fill-depth is met
    given: {sideFill: 12000}
    expect: {5.2.7/side-fill-depth: pass 1}
  - name: 5.2.7 side-fill-depth is not met
    given: {sideFill: 11900}
    expect: {5.2.7/side-fill-depth: fail}
  - name: 5.2.7 side-fill-least is met
    given: {sideFill: 2500}
    expect: {5.2.7/side-fill-least: pass 1}
  - name: 5.2.7 side-fill-least is not met
    given: {sideFill: 2400}
    expect: {5.2.7/side-fill-least: fail}
  - name: 5.2.7 bedding is met
    given: {beddingDepth: 1000}
    expect: {5.2.7/bedding: pass 1}
  - name: 5.2.7 bedding is not met
    given: {beddingDepth: 990}
    expect: {5.2.7/bedding: fail}
  - name: 5.2.7 steps is met
    given: {loadSteps: 3}
    expect: {5.2.7/steps: pass 1}
  - name: 5.2.7 steps is not met
    given: {loadSteps: 2}
    expect: {5.2.7/steps: fail}
  - name: 5.2.7 length is met
    given: {length: 3000}
    expect: {5.2.7/length: pass 1}
  - name: 5.2.7 length is not met
    given: {length: 2900, pointLoadSpacing: 0}
    expect: {5.2.7/length: fail}
  - name: 5.2.7 point-loads is met
    given: {pointLoadSpacing: 4000, length: 4000}
    expect: {5.2.7/point-loads: pass}
  - name: 5.2.7 point-loads is not met
    given: {pointLoadSpacing: 4000, length: 3500}
    expect: {5.2.7/point-loads: fail}
  - name: 5.2.7-a models of cut-and-cover culverts
    given: {U1: {span: 6000 mm, rise: null, verticalDimension: 5000 mm, cover: 3000 mm}, sideFill: 10000 mm, length: 3000 mm, beddingDepth: 1200 mm,
      loadSteps: 4}
    expect: {5.2.7/side-fill-depth: fail 1.2, 5.2.7/length: pass 1, 5.2.7/bedding: pass 0.83333, 5.2.7/steps: pass 0.75}
  - name: 5.3.2 spatial is met
    subject: building/analysis
    given: {spatial: true}
    expect: {5.3.2/spatial: pass}
  - name: 5.3.2 spatial is not met
    subject: building/analysis
    given: {spatial: false}
    expect: {5.3.2/spatial: fail}
  - name: 5.3.2 second-order is met
    subject: building/analysis
    given: {secondOrder: true}
    expect: {5.3.2/second-order: pass}
  - name: 5.3.2 second-order is not met
    subject: building/analysis
    given: {elastoplasticSecondOrder: false}
    expect: {5.3.2/second-order: fail}
  - name: 5.3.2 backfill is met
    given: {startsFromBackfill: true}
    expect: {5.3.2/backfill: pass}
  - name: 5.3.2 backfill is not met
    given: {startsFromBackfill: false}
    expect: {5.3.2/backfill: fail}
  - name: 5.3.3 fibres is met
    subject: building/analysis
    given: {fibreSections: true}
    expect: {5.3.3/fibres: pass}
  - name: 5.3.3 fibres is not met
    subject: building/analysis
    given: {fibreSections: false}
    expect: {5.3.3/fibres: fail}
  - name: 5.3.3 arch-elements is met
    subject: A1
    given: {fullRangeAnalysis: true, fullRangeElements: shell, plateImperfections: true}
    expect: {5.3.3/arch-elements: pass}
  - name: 5.3.3 arch-elements is not met
    subject: A1
    given: {fullRangeAnalysis: true, fullRangeElements: shell, plateImperfections: false}
    expect: {5.3.3/arch-elements: fail}
  - name: 5.3.3 arch-elements is met (2)
    subject: A1
    given: {fullRangeAnalysis: true, fullRangeElements: beam, localBucklingExcluded: true}
    expect: {5.3.3/arch-elements: pass}
  - name: 5.3.3 arch-elements is not met (2)
    subject: A1
    given: {fullRangeAnalysis: true, fullRangeElements: beam, localBucklingExcluded: false}
    expect: {5.3.3/arch-elements: fail}
  - name: 5.3.3 imperfection is met
    subject: A1
    given: {fullRangeAnalysis: true, imperfection: 100}
    expect: {5.3.3/imperfection: pass 1}
  - name: 5.3.3 imperfection is not met
    subject: A1
    given: {fullRangeAnalysis: true, imperfection: 99}
    expect: {5.3.3/imperfection: fail}
  - name: 5.3.3 culvert-dimensions is met
    given: {dimensions: 3}
    expect: {5.3.3/culvert-dimensions: pass}
  - name: 5.3.3 culvert-dimensions is not met
    given: {dimensions: 2}
    expect: {5.3.3/culvert-dimensions: fail}
  - name: 5.3.3 culvert-elements is met
    given: {wallElements: shell}
    expect: {5.3.3/culvert-elements: pass}
  - name: 5.3.3 culvert-elements is not met
    given: {wallElements: solid}
    expect: {5.3.3/culvert-elements: fail}
  - name: 5.3.3 soil-elements is met
    given: {soilElements: solid}
    expect: {5.3.3/soil-elements: pass}
  - name: 5.3.3 soil-elements is not met
    given: {soilElements: other}
    expect: {5.3.3/soil-elements: fail}
  - name: 5.3.4 is met
    subject: building/analysis
    given: {rareDamping: 0.05}
    expect: {5.3.4: pass}
  - name: 5.3.4 is not met
    subject: building/analysis
    given: {rareDamping: 0.07}
    expect: {5.3.4: fail}
  - name: 5.2.7 close point loads set the length
    subject: U1/model
    given: {pointLoadSpacing: 2000, length: 2000}
    expect: {5.2.7/point-loads: pass, 5.2.7/length: not-applicable}
  - name: 5.2.7 a short model with no word on point loads
    subject: U1/model
    given: {length: 2900}
    expect: {5.2.7/length: needs-data}
  - name: 5.2.7 a semicircle is as high as it is wide
    subject: U1
    given: {verticalDimension: 4000}
    expect: {D_vmin: 4000 mm, D_vmax: 6000 mm}
  - name: 5.2.7 so is a round pipe
    subject: U1
    given: {shape: round, rise: null, verticalDimension: 8000}
    expect: {D_vmin: 6000 mm, D_vmax: 8000 mm}
  - name: 5.2.7 a high arch may count less than its rise
    subject: U1
    given: {rise: 3200, verticalDimension: 6000}
    expect: {D_vmax: 6000 mm}
  - name: 5.2.7 but never more
    subject: U1
    given: {rise: 3200, verticalDimension: 6500}
    expect: {D_vmin: 6400 mm}
  - name: 5.3.2 an arch analysed to collapse is an elastoplastic analysis
    subject: building/analysis
    given: {elastoplastic: false, spatial: false, A1: {fullRangeAnalysis: true}}
    expect: {5.3.2/spatial: fail}
  - name: 5.3.2 a first-order design says nothing of the elastoplastic model
    subject: building/analysis
    given: {secondOrder: false}
    expect: {5.3.2/second-order: needs-data}
