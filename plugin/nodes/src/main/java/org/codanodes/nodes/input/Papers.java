package org.codanodes.nodes.input;

/** The references that node descriptions cite. */
public final class Papers {
    public static final String SCLS = "Tsagris (2024). Constrained least squares simplicial-simplicial regression.";
    public static final String CIRLS = "Tsagris and Alzeley (2026). Scalable approximation of the transformation-free"
            + " linear simplicial-simplicial regression via constrained iterative reweighted least squares.";
    public static final String ALPHA = "Tsagris, Alharbi, Alenazi and Pantazis (2026). The α-regression for"
            + " compositional data: a unified framework for standard, temporal and spatial regression models including"
            + " compositional predictors. arXiv:2510.12663.";
    public static final String LOESS = "Bergman and Holmquist (2011). Compositional Loess modeling. Proceedings of the"
            + " 4th International Workshop on Compositional Data Analysis.";

    public static final String AITCHISON = "Aitchison (1986). The Statistical Analysis of Compositional Data.";

    private Papers() {}
}
