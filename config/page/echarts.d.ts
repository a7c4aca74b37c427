// The library is inlined ahead of the scripts.
declare const echarts: any;
